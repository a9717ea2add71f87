#include <duofrac/material/band_profile.h>
#include <duofrac/mesh/smoothing.h>
#include <duofrac/physics/crack_frames.h>
#include <duofrac/physics/crack_opening.h>
#include <duofrac/physics/row_widths.h>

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

  /// The displacement gradient in the damage: the jump times the normal.
  Tensor<2, dim> jump;

  static Evidence on(const State<dim> &state, const Element<dim> &element)
  {
    const Shape<dim> &shape = *element.shape;
    const PerCorner<dim> v = state.phase_field_on(element);
    const auto u = element.vector_values(state.solution.block(block::displacement));
    Evidence sum;
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      const double weight =
          shape.weights[q] * dealii::Utilities::fixed_power<4>(1 - shape.value(q, v));
      const Tensor<1, dim> gradient = shape.gradient(q, v);
      sum.flanks += outer_product(weight * gradient, gradient);
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        sum.jump += outer_product(weight * u[i], shape.gradients[q][i]);
    }
    return sum;
  }

  Entries entries() const
  {
    Entries all;
    for (unsigned int k = 0; k < dim * dim; ++k) {
      all[2 * k] = flanks[k / dim][k % dim];
      all[2 * k + 1] = jump[k / dim][k % dim];
    }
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

/// The volume of the cells that a unit of crack cuts. A tilt of under two degrees is the noise of
/// the normal near a tip.
template <int dim>
double core_width(const Shape<dim> &shape, const Tensor<1, dim> &normal)
{
  const auto spans = shape.spans(normal);
  return std::max(greatest(spans), sum(spans) - 0.03 * greatest(spans));
}

/// The mesh would hold a crack on its rows. This cheapens the direction in which the crack's faces
/// part, and vanishes once they part along the normal. It fades at a kink, where the energy alone
/// finds the way. A much higher gain makes the path oscillate.
template <int dim>
SymmetricTensor<2, dim> steering(const Tensor<2, dim> &jump)
{
  constexpr double gain = 6, kink = 0.25;
  if (trace(jump) <= 0)
    return {};
  const SymmetricTensor<2, dim> mixity =
      symmetrize(transpose(jump) * jump - jump * transpose(jump)) / jump.norm_square();
  return gain * smooth_fall(mixity.norm() / std::sqrt(2.) / kink) * mixity;
}

/// Beside a straight open crack, the stress along it differs from that across it by as much as it
/// did in situ, whatever the pressure.
template <int dim>
SymmetricTensor<2, dim> held_strain(const CellMedium<dim> &cell, const Tensor<1, dim> &normal)
{
  const SymmetricTensor<2, dim> stress = cell.in_situ_stress();
  const Tensor<2, dim> along = identity<dim>() - symmetric_product(normal, normal);
  const Tensor<2, dim> excess = stress - (normal * stress * normal) * identity<dim>();
  SymmetricTensor<2, dim> compression;
  for (const auto &[value, axis] : principal_axes(symmetrize(along * excess * along)))
    compression += std::min(value, 0.) * symmetric_product(axis, axis);
  return cell.rock.elasticity.strain(compression);
}

/// Returns false if the crack does not lie in a symmetry plane here.
template <int dim>
bool place_in_mirror(const Medium<dim> &medium, const Element<dim> &element, CrackFrame<dim> &frame)
{
  const double h = medium.mesh.finest_cell_size();
  const double band_reach = 3 * medium.parameters.phase_field.length_scale + 2 * h;
  const std::optional<parameters::Face> thin_face = medium.mesh.thin_face();
  for (const auto &[axis, position] : medium.mirrors) {
    const double distance = std::abs(element.cell->center()[axis] - position);
    if (std::abs(frame.normal[axis]) < 0.8 || distance > band_reach)
      continue;
    frame.normal = Point<dim>::unit_vector(axis);
    frame.core_width =
        thin_face && *thin_face / 2 == axis ? h : 2 * core_width(*element.shape, frame.normal);
    frame.is_mirrored = true;
    frame.is_half_row = distance < 0.3 * frame.core_width;
    return true;
  }
  return false;
}

template <int dim>
CrackFrame<dim> make_frame(const Medium<dim> &medium, const Element<dim> &element,
                           const Evidence<dim> &evidence)
{
  CrackFrame<dim> frame;
  frame.normal = principal_axes(symmetrize(evidence.flanks))[0].second;
  if (!place_in_mirror(medium, element, frame)) {
    frame.core_width = core_width(*element.shape, frame.normal);
    frame.steering = steering(evidence.jump);
  }
  frame.held_strain = held_strain(medium.on(element), frame.normal);
  return frame;
}
} // namespace

template <int dim>
void reset(const Medium<dim> &medium, State<dim> &state)
{
  state.frames.assign(medium.mesh.elements().size(), {});
  follow_growth(medium, state);
}

template <int dim>
void follow_growth(const Medium<dim> &medium, State<dim> &state)
{
  std::vector<const Element<dim> *> band;
  std::vector<typename Evidence<dim>::Entries> entries;
  for (const Element<dim> &element : medium.mesh.elements())
    if (state.conducts[element.index]) {
      band.push_back(&element);
      entries.push_back(Evidence<dim>::on(state, element).entries());
    }
  smooth(medium.mesh, band, 2 * medium.parameters.phase_field.length_scale, entries);

  for (std::size_t e = 0; e < band.size(); ++e) {
    CrackFrame<dim> &frame = state.frames[band[e]->index];
    const CrackFrame<dim> old =
        std::exchange(frame, make_frame(medium, *band[e], Evidence<dim>::from(entries[e])));
    if (old.core_width == 0)
      continue;
    frame.steering = 0.3 * frame.steering + 0.7 * old.steering;
    frame.openness = old.openness;
    frame.shelter = old.shelter;
  }
  crack_opening::survey(medium, band, state);
  measure_row_widths(medium, band, state);
}

template void reset(const Medium<2> &, State<2> &);
template void reset(const Medium<3> &, State<3> &);
template void follow_growth(const Medium<2> &, State<2> &);
template void follow_growth(const Medium<3> &, State<3> &);
} // namespace duofrac::crack_frames
