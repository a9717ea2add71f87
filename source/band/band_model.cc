#include <duofrac/band/band.h>
#include <duofrac/band/band_model.h>
#include <duofrac/band/published_laws.h>
#include <duofrac/damage/damage.h>
#include <duofrac/flow/channels.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/material/band_law.h>
#include <duofrac/material/band_profile.h>

namespace duofrac
{
template <int dim>
bool BandModel<dim>::can_open(const State<dim> &state, const Element<dim> &element) const
{
  return least(state.phase_field_on(element)) < 1;
}

template <int dim>
double BandModel<dim>::loss(const CellFields<dim> &cell, const unsigned int q) const
{
  return stiffness_loss(cell.shape.value(q, cell.phase_field));
}

template <int dim>
CrackResponse<dim> BandModel<dim>::response(const CellFields<dim> &cell, const unsigned int q,
                                            const Order order) const
{
  const auto face_strain = cell.strain(q) + cell.medium.in_situ_strain[q] +
                           cell.at_gauss_point(q, cell.crack_pressure) * cell.elasticity.swelling();
  // A notch slips, unless the in-situ stress holds it shut.
  std::vector<SymmetricTensor<2, dim>> slips;
  if (!cell.facets.empty() && cell.facets[0].is_typed() && !cell.facets[0].is_mirrored) {
    const Facet<dim> &notch = cell.facets[0];
    const Tensor<1, dim> &n = notch.plane.normal;
    if (n * cell.elasticity.stress(cell.medium.in_situ_strain[q]) * n >= 0)
      for (const Tensor<1, dim> &tangent : tangents_of(n))
        slips.push_back(symmetric_product(tangent, notch.side_gradients[q]));
  }
  return band_response(
      cell.elasticity, face_strain, loss(cell, q), order,
      medium.parameters.phase_field.split.value_or(parameters::PhaseField::Split::no_tension),
      slips);
}

template <int dim>
bool BandModel<dim>::admits_fluid(const State<dim> &state, const Element<dim> &element) const
{
  return medium.is_in_band(state, element);
}

template <int dim>
Channel<dim> BandModel<dim>::channel(const CellFields<dim> &cell) const
{
  return channel_of_row(medium.parameters, cell);
}

/// The crack area that a corner stands for: where v does not rise as on a flank. It ends, as the
/// crack does, around v = 1/2.
template <int dim>
double BandModel<dim>::wall_area(const Shape<dim> &shape, const PerCorner<dim> &v,
                                 const unsigned int corner) const
{
  if (v[corner] >= 1)
    return 0;
  const double h = medium.mesh.finest_cell_size();
  const double flank_slope = optimal_profile(medium.parameters.phase_field, h) / h;
  return shape.corner_weights[corner] / h * smooth_fall(0.5 + 2.5 * (v[corner] - 0.5)) *
         smooth_fall(2 * shape.corner_gradient(corner, v).norm() / (flank_slope * (1 - v[corner])));
}

template <int dim>
auto BandModel<dim>::walls(const State<dim> &start, const State<dim> &state) const -> Walls
{
  return [&](const Element<dim> &element) {
    const PerCorner<dim> old_v = start.phase_field_on(element), v = state.phase_field_on(element);
    PerCorner<dim, WallArea> areas;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      areas[i] = {wall_area(*element.shape, old_v, i), wall_area(*element.shape, v, i), false};
    return areas;
  };
}

template <int dim>
std::vector<Drive<dim>> BandModel<dim>::drives(const State<dim> &state,
                                               const Accuracy accuracy) const
{
  std::vector<Drive<dim>> all;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (accuracy == Accuracy::rough && !element.is_finest && !can_open(state, element))
      continue;
    const CellFields<dim> cell(medium, state, element);
    const double factor =
        cell.facets.empty() ? 1 : driving_factor(medium.parameters, cell.medium, cell.facets[0]);
    all.push_back({&element, 0, {}});
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      all.back().energies[q] = factor * (published_laws::drive_damage(medium.parameters)
                                             ? published_laws::driving_force(cell, q)
                                             : response(cell, q, Order::first).driving_energy);
  }
  return all;
}

/// The ridge is traced only after a step, so the nodes that have lost 99% of their stiffness count.
template <int dim>
double BandModel<dim>::broken_extent(const State<dim> &state) const
{
  const Vector &v = state.phase_field.block(0);
  return MPI::sum<double>(std::count_if(v.begin(), v.end(), [](double x) { return x < 0.1; }),
                          medium.mesh.communicator());
}

template <int dim>
void BandModel<dim>::retreat(State<dim> &state) const
{
  flow_domain::shrink(medium, state);
}

template <int dim>
void BandModel<dim>::trace(State<dim> &state) const
{
  const Parameters &p = medium.parameters;
  Band<dim>(medium.mesh, medium.mirrors, state.phase_field.block(0), p.crack_flow.threshold,
            p.phase_field.length_scale)
      .trace(state.ridge);
}

template class BandModel<2>;
template class BandModel<3>;
} // namespace duofrac
