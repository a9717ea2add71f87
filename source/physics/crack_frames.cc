#include <duofrac/material/band_profile.h>
#include <duofrac/mesh/smoothing.h>
#include <duofrac/physics/crack_frames.h>
double knob(const char *, double);

namespace duofrac::crack_frames
{
namespace
{
/// What a cell tells of the crack's direction.
template <int dim>
struct Evidence
{
  using Entries = std::array<double, 2 * dim * dim>;

  /// The gradient of the phase field vanishes on the crack and points along it at the tip. The mean
  /// of its dyad does neither, because the flanks dominate it.
  Tensor<2, dim> flanks;

  /// The displacement gradient that damage allows: the jump times the normal.
  Tensor<2, dim> jump;

  static Evidence on(const State<dim> &state, const Element<dim> &element)
  {
    static const double power = knob("POW", 4);
    const Shape<dim> &shape = *element.shape;
    const PerCorner<dim> v = state.phase_field_on(element);
    const auto u = element.vector_values(state.solution.block(block::displacement));
    Evidence sum;
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      const double weight = shape.weights[q] * std::pow(1 - shape.value(q, v), power);
      sum.flanks += weight * outer_product(shape.gradient(q, v), shape.gradient(q, v));
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        sum.jump += weight * outer_product(u[i], shape.gradients[q][i]);
    }
    return sum;
  }

  Entries entries() const
  {
    Entries all;
    for (unsigned int k = 0; k < dim * dim; ++k)
      std::tie(all[2 * k], all[2 * k + 1]) =
          std::pair(flanks[k / dim][k % dim], jump[k / dim][k % dim]);
    return all;
  }

  static Evidence from(const Entries &all)
  {
    Evidence evidence;
    for (unsigned int k = 0; k < dim * dim; ++k) {
      evidence.flanks[k / dim][k % dim] = all[2 * k];
      evidence.jump[k / dim][k % dim] = all[2 * k + 1];
    }
    return evidence;
  }
};

/// How far each of the cell's edges reaches along a vector, or changes a field with that gradient.
template <int dim>
std::array<double, dim> spans(const Element<dim> &element, const Tensor<1, dim> &vector)
{
  std::array<double, dim> along;
  for (unsigned int d = 0; d < dim; ++d)
    along[d] = std::abs(element.shape->edges[d] * vector);
  return along;
}

/// Every node of a cell that the crack cuts must break. These lie within the sum of the spans to
/// either side, and the outermost stand for half of a row each.
template <int dim>
double core_width(const Element<dim> &element, const Tensor<1, dim> &normal)
{
  static const double slope = knob("CORE", 1), dead = knob("DEAD", 0.03);
  const auto along = spans(element, normal);
  const double row = greatest(along), steps = sum(along) - row;
  return row + slope * std::max(steps - dead * row, 0.);
}

/// The mesh would hold a crack on its rows. This makes the direction cheaper in which the crack's
/// faces part, and vanishes once they part along the normal.
template <int dim>
SymmetricTensor<2, dim> steering(const Tensor<2, dim> &jump)
{
  static const double gain = knob("GAIN", 10), limit = knob("LIM", 0.6);
  if (trace(jump) <= 0)
    return {};
  const SymmetricTensor<2, dim> mixity =
      symmetrize(transpose(jump) * jump - jump * transpose(jump)) / jump.norm_square();
  return gain / std::max(1., gain * mixity.norm() / std::sqrt(2.) / limit) * mixity;
}

/// Beside a straight open crack, the stress along it differs from that across it by as much as it
/// did in situ, whatever the pressure.
template <int dim>
SymmetricTensor<2, dim> held_strain(const CellMedium<dim> &cell, const Tensor<1, dim> &normal)
{
  const Elasticity<dim> &elasticity = cell.rock.elasticity;
  const SymmetricTensor<2, dim> stress = elasticity.stress(std::accumulate(cell.in_situ_strain.begin(), cell.in_situ_strain.end(), SymmetricTensor<2, dim>()) / n_corners<dim>);
  const Tensor<2, dim> along = identity<dim>() - symmetric_product(normal, normal);
  const Tensor<2, dim> excess = stress - (normal * stress * normal) * identity<dim>();
  SymmetricTensor<2, dim> compression;
  for (const auto &[value, axis] : principal_axes(symmetrize(along * excess * along)))
    compression += std::min(value, 0.) * symmetric_product(axis, axis);
  return elasticity.strain(compression);
}

template <int dim>
CrackFrame<dim> make_frame(const Medium<dim> &medium, const Element<dim> &element,
                           const Evidence<dim> &evidence)
{
  CrackFrame<dim> frame;
  frame.normal = principal_axes(symmetrize(evidence.flanks))[0].second;
  const double band_reach =
      3 * medium.parameters.phase_field.length_scale + 2 * medium.mesh.finest_cell_size();
  for (const auto &[axis, position] : medium.mirrors)
    if (std::abs(frame.normal[axis]) > 0.8 &&
        std::abs(element.cell->center()[axis] - position) < band_reach) {
      frame.normal = Point<dim>::unit_vector(axis);
      frame.core_width = 2 * core_width(element, frame.normal);
      frame.is_mirrored = true;
      frame.is_half_row =
          std::abs(element.cell->center()[axis] - position) < 0.3 * frame.core_width;
      return frame;
    }
  frame.core_width = core_width(element, frame.normal);
  frame.steering = steering(evidence.jump);
  return frame;
}

/// 1 in a cell that is broken and open, and 0 in one that is far from either.
template <int dim>
double openness(const CellFields<dim> &cell, const double h)
{
  static const double vs = knob("VS", 0.2), ws = knob("WS", 0.3);
  const double broken = knob("TOP", 0.998) * smooth_fall((sum(cell.phase_field) / n_corners<dim> - knob("V0", 0.1)) / vs);
  double content = 0;
  for (unsigned int q = 0; q < n_corners<dim> && broken > 0; ++q)
    content += cell.response(q).content() / n_corners<dim>;
  return broken *
         (1 - smooth_fall(content * std::sqrt(h) / (ws * cell.medium.rock.tip_opening_factor())));
}

/// The whole jump lies between the corners of any cell that the crack cuts, whether it cuts the
/// cell in half or clips a corner.
template <int dim>
double row_width(const Element<dim> &element, const CellFields<dim> &cell)
{
  static const double use = knob("ROW", 1);
  const Tensor<1, dim> &normal = cell.frame.normal;
  const auto along = spans(element, normal);
  const double across_rows =
      std::inner_product(along.begin(), along.end(), along.begin(), 0.) / greatest(along);

  Tensor<1, dim> gradient; // of the displacement along the normal
  for (unsigned int q = 0; q < n_corners<dim> && cell.frame.openness > 0; ++q)
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      gradient += (cell.displacement[i] * normal) * cell.shape.gradients[q][i];
  if (gradient * normal <= 0 || cell.frame.is_mirrored)
    return across_rows;
  const double measured =
      std::min(sum(spans(element, gradient)) / (gradient * normal), 2 * across_rows);
  return across_rows + use * cell.frame.openness * (measured - across_rows);
}
} // namespace

template <int dim>
void orient(const Medium<dim> &medium, State<dim> &state, const bool is_within_step)
{
  std::vector<const Element<dim> *> band;
  std::vector<typename Evidence<dim>::Entries> entries;
  for (const Element<dim> &element : medium.mesh.elements())
    if (state.conducts[element.index]) {
      band.push_back(&element);
      entries.push_back(Evidence<dim>::on(state, element).entries());
    }
  smooth(medium.mesh, band, knob("RAD", 2) * medium.parameters.phase_field.length_scale, entries);

  const auto old =
      std::exchange(state.frames, std::vector<CrackFrame<dim>>(medium.mesh.elements().size()));
  for (std::size_t e = 0; e < band.size(); ++e) {
    CrackFrame<dim> &frame = state.frames[band[e]->index];
    frame = make_frame(medium, *band[e], Evidence<dim>::from(entries[e]));
    frame.held_strain = held_strain(medium.on(*band[e]), frame.normal);
    static const double relax = knob("RELAX", 0.3), keep = knob("KEEP", 0);
    if (is_within_step && old[band[e]->index].core_width > 0) {
      if (keep)
        frame = old[band[e]->index];
      else
        frame.steering = relax * frame.steering + (1 - relax) * old[band[e]->index].steering;
    }
  }
  follow_opening(medium, state);
}

template <int dim>
void follow_opening(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    CrackFrame<dim> &frame = state.frames[element.index];
    const CellFields<dim> cell(medium, state, element);
    frame.openness = openness(cell, medium.mesh.finest_cell_size());
    frame.row_width = (frame.is_half_row ? 2 : 1) * row_width(element, cell);
  }
}

template void orient(const Medium<2> &, State<2> &, bool);
template void orient(const Medium<3> &, State<3> &, bool);
template void follow_opening(const Medium<2> &, State<2> &);
template void follow_opening(const Medium<3> &, State<3> &);
} // namespace duofrac::crack_frames
