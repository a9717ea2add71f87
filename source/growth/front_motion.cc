#include <duofrac/flow/flow_domain.h>
#include <duofrac/growth/front_motion.h>
#include <duofrac/mesh/smoothing.h>

namespace duofrac
{
namespace
{
/// Along a process zone this rises almost linearly, so that it can be interpolated. The margin
/// keeps it finite.
struct Logit
{
  static constexpr double margin = 0.03;

  static double of(const double v) { return std::log((v + margin) / (1 - v + margin)); }

  static double inverse(const double y)
  {
    return std::clamp((1 + 2 * margin) / (1 + std::exp(-y)) - margin, 0., 1.);
  }
};

template <int dim>
using Cells = std::vector<const Element<dim> *>;

template <int dim>
Tensor<1, dim> vector_at(const Vector &field, const unsigned int first_entry)
{
  Tensor<1, dim> vector;
  for (unsigned int d = 0; d < dim; ++d)
    vector[d] = field.local_element(first_entry + d);
  return vector;
}

/// How a crack's front passed a node in the last step: v fell by the advance times its slope.
template <int dim>
struct Passage
{
  Tensor<1, dim> direction() const { return slope / slope.norm(); }

  unsigned int node, crack;
  double fall;
  Tensor<1, dim> slope; ///< along the crack
};

template <int dim>
std::vector<Passage<dim>> find_passages(const Medium<dim> &medium, const State<dim> &start,
                                        const Ridge<dim> &ridge, const CrackSet &cracks,
                                        const Cells<dim> &cells)
{
  enum { of_fall = dim, of_crack, of_weight, width };
  std::vector<std::array<double, width>> values;
  for (const Element<dim> *element : cells) {
    const Facet<dim> &facet = *ridge.find(*element, cracks);
    const PerCorner<dim> v = start.phase_field_on(*element, facet);
    const PerCorner<dim> fall = element->values(start.last_fall.block(ridge.colour_of(facet)));
    Tensor<1, dim> slope; // in the middle of that step
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      slope += element->shape->gradient(q, v) + element->shape->gradient(q, fall) / 2;
    slope = perpendicular_part(slope, facet.plane.normal);
    auto &value = values.emplace_back();
    for (unsigned int d = 0; d < dim; ++d)
      value[d] = slope[d];
    value[of_fall] = sum(fall);
    value[of_crack] = facet.crack;
    value[of_weight] = 1;
  }
  const Vector sums =
      smooth(medium.mesh, cells, medium.parameters.phase_field.length_scale, values);

  std::vector<Passage<dim>> passages;
  for (unsigned int node = 0; node < medium.mesh.node_positions().size(); ++node)
    if (const auto slope = vector_at<dim>(sums, width * node); slope.norm() > 0) {
      const double *at_node = sums.begin() + std::size_t(width) * node;
      const unsigned int crack = std::lround(at_node[of_crack] / at_node[of_weight]);
      passages.push_back({node, crack, at_node[of_fall], slope});
    }
  return passages;
}

/// By how much each crack moved as a whole.
template <int dim>
std::vector<Tensor<1, dim>> find_drifts(const Medium<dim> &medium, const unsigned int n_cracks,
                                        const std::vector<Passage<dim>> &passages)
{
  std::vector<double> sums((dim + 1) * n_cracks); // of the motion, and of the front's size
  for (const Passage<dim> &passage : passages) {
    for (unsigned int d = 0; d < dim; ++d)
      sums[(dim + 1) * passage.crack + d] += passage.fall * passage.direction()[d];
    sums[(dim + 1) * passage.crack + dim] += passage.slope.norm();
  }
  MPI::sum(sums, medium.mesh.communicator(), sums);
  std::vector<Tensor<1, dim>> drifts(n_cracks);
  for (unsigned int crack = 0; crack < n_cracks; ++crack) {
    const double front = sums[(dim + 1) * crack + dim];
    for (unsigned int d = 0; d < dim && front > 0; ++d)
      drifts[crack][d] = (dim - 1) / front * sums[(dim + 1) * crack + d];
    for (const auto &[axis, position] : medium.mirrors)
      drifts[crack][axis] = 0;
  }
  return drifts;
}

/// For each node, the two sums of a least-squares slope through its neighbours behind it.
template <int dim>
Vector fit_slopes(const Mesh<dim> &mesh, const Cells<dim> &cells, const Vector &shift,
                  const Vector &phase_field)
{
  Vector sums(mesh.layout(2));
  for (const Element<dim> *element : cells) {
    PerCorner<dim> y = element->values(phase_field);
    std::transform(y.begin(), y.end(), y.begin(), Logit::of);
    const PerCorner<dim, Point<dim>> x = element->node_positions();
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      const unsigned int node = element->nodes[i];
      const Tensor<1, dim> ahead = vector_at<dim>(shift, dim * node);
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        if (const double along = (x[i] - x[j]) * ahead; along > 0) {
          const double distance = along / ahead.norm();
          sums.local_element(2 * node) += distance * (y[i] - y[j]);
          sums.local_element(2 * node + 1) += distance * distance;
        }
    }
  }
  sums.compress(dealii::VectorOperation::add);
  return sums;
}

/// Upwind, by a cell at a time. Damage only grows.
template <int dim>
void advect(const Medium<dim> &medium, const Cells<dim> &cells, const Vector &shift,
            Vector &phase_field)
{
  const double h = medium.mesh.finest_cell_size();
  shift.update_ghost_values();
  for (unsigned int k = 0; (k + 0.5) * h < medium.parameters.phase_field.length_scale; ++k) {
    const Vector sums = fit_slopes(medium.mesh, cells, shift, phase_field);
    for (unsigned int node = 0; node < phase_field.locally_owned_size(); ++node) {
      const double way = std::min(vector_at<dim>(shift, dim * node).norm() - k * h, h);
      const double rise = sums.local_element(2 * node), run = sums.local_element(2 * node + 1);
      double &v = phase_field.local_element(node);
      if (way > 0 && rise > 0)
        v = std::min(v, Logit::inverse(Logit::of(v) - way * rise / std::max(run, h * h)));
    }
    phase_field.update_ghost_values();
  }
}
} // namespace

template <int dim>
void carry_fronts_on(const Medium<dim> &medium, const State<dim> &start, State<dim> &state)
{
  // A tip that the fluid may not enter is held back by that, and a guess would carry it through.
  const bool is_wet = medium.parameters.crack_flow.threshold > 1 - Logit::margin;
  if (!is_wet || start.last_step == 0)
    return;
  const Ridge<dim> &ridge = state.ridge;
  const CrackSet has_grown = ridge.find_cracks(medium.mesh, [&](auto &element, auto &facet) {
    return sum(element.values(start.last_fall.block(ridge.colour_of(facet)))) > 0;
  });

  for (unsigned int colour = 0; colour < state.n_colours(); ++colour) {
    const CrackSet cracks = ridge.select(colour, has_grown);
    if (is_empty(cracks))
      continue;
    Cells<dim> cells;
    for (const Element<dim> &element : medium.mesh.elements())
      if (ridge.find(element, cracks) && !element.hanging)
        cells.push_back(&element);

    // Under a uniform pressure it costs a crack nothing to grow at one end rather than the other.
    // A guess that kept up a drift would decide that, so only what all ends share is carried on.
    const auto passages = find_passages(medium, start, ridge, cracks, cells);
    const auto drifts = find_drifts(medium, ridge.n_cracks(), passages);
    Vector shift(medium.mesh.layout(dim));
    for (const Passage<dim> &passage : passages) {
      const Tensor<1, dim> direction = passage.direction(), &drift = drifts[passage.crack];
      const double shared = passage.fall / passage.slope.norm() - drift * direction - drift.norm();
      for (unsigned int d = 0; d < dim; ++d)
        shift.local_element(dim * passage.node + d) = std::max(shared, 0.) * direction[d];
    }
    shift *= (state.time - start.time) / start.last_step;
    advect(medium, cells, shift, state.phase_field.block(colour));
  }
  flow_domain::grow(medium, state);
}

template void carry_fronts_on(const Medium<2> &, const State<2> &, State<2> &);
template void carry_fronts_on(const Medium<3> &, const State<3> &, State<3> &);
} // namespace duofrac
