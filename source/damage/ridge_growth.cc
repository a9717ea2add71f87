#include <duofrac/crack/band.h>
#include <duofrac/damage/ridge_growth.h>
#include <duofrac/damage/steering.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/flow/flow_drive.h>
#include <duofrac/material/surface_energy.h>

namespace duofrac::ridge_growth
{
namespace
{
/// Whether the faces are pulled apart, or pressed together so little that no friction could hold
/// them. A second facet feels what the first has left of the stress.
template <int dim>
bool parts(const CellFields<dim> &cell, const Facet<dim> &facet)
{
  Tensor<1, dim> force;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    force += cell.faces(facet, q).force(&facet == cell.facet()
                                            ? cell.medium.rock.elasticity.stress(cell.strain(q))
                                            : cell.stress_change(q));
  return force * facet.plane.normal > -0.01 * force.norm();
}

template <int dim>
bool free_parted_faces(const Medium<dim> &medium, State<dim> &state)
{
  bool has_changed = false;
  for (const Element<dim> &element : medium.mesh.elements()) {
    std::vector<Facet<dim>> &facets = state.ridge.on(element);
    for (Facet<dim> &facet : facets)
      if (!facet.has_parted && parts(CellFields<dim>(medium, state, element), facet)) {
        facet.has_parted = true;
        has_changed |= facet.is_fixed && !facet.is_mirrored;
      }
    if (facets.size() > 1 && facets[1].has_parted && !facets[0].has_parted)
      std::swap(facets[0], facets[1]);
  }
  return MPI::logical_or(has_changed, medium.mesh.communicator());
}

/// The share of the cell that a sharp crack would have crossed, to open it as far.
///
/// At the distance s from its tip that crack has w^3 = (K' / E')^3 s^(3/2) + beta^3 (mu' V / E')
/// s^2, with beta^3 = 2 * 3^(5/2). The speed V follows from the flow in the cell: mu' V = w^2 |grad
/// p|.
template <int dim>
double broken_share(const Parameters &parameters, const CellFields<dim> &cell,
                    const Facet<dim> &facet)
{
  double w = 0;
  Tensor<1, dim> drive;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    w += cell.shape.weights[q] * cell.response(q).content / sum(facet.areas);
    drive += flow_drive(parameters, cell, q).gradient / n_corners<dim>;
  }
  const Rock<dim> &rock = cell.medium.rock;
  const double h = parameters.domain.finest_cell_size;
  const double by_toughness = rock.opening_of_tip_cell(h);
  const double by_viscosity = 3. / 5 *
                              std::cbrt(2 * std::pow(3, 2.5) * w * w * drive.norm() * h * h /
                                        rock.elasticity.plane_strain_modulus());
  const double when_crossed = std::cbrt(std::pow(by_toughness, 3) + std::pow(by_viscosity, 3));
  return std::min(
      std::pow(w / when_crossed, 2. / 3),
      SurfaceEnergy::spent_share(parameters.phase_field, facet.core_width, mean(cell.phase_field)));
}
} // namespace

template <int dim>
void aim(const Medium<dim> &medium, State<dim> &state)
{
  if (!medium.opens_on_ridge)
    return;
  // As far as the band reaches.
  const auto n_layers = static_cast<unsigned int>(
      std::lround(2 * medium.parameters.phase_field.length_scale / medium.mesh.finest_cell_size()));
  for (unsigned int crack = 0, n = state.ridge.n_cracks(medium.mesh.communicator()); crack < n;
       ++crack)
    lay_way(medium.mesh, medium.mirrors, crack, n_layers, steer(medium, state, crack), state.ridge);
  flow_domain::grow(medium, state);
  free_parted_faces(medium, state);
}

template <int dim>
bool follow(const Medium<dim> &medium, State<dim> &state)
{
  if (!medium.opens_on_ridge)
    return false;
  const bool has_parted = free_parted_faces(medium, state);
  bool has_broken = false;
  constexpr double share_that_fixes = 0.25;
  for (const Element<dim> &element : medium.mesh.elements())
    for (Facet<dim> &facet : state.ridge.on(element))
      if (!facet.is_fixed && medium.parameters.phase_field.evolves &&
          broken_share(medium.parameters, CellFields<dim>(medium, state, element), facet) >
              share_that_fixes)
        has_broken = facet.is_fixed = true;
  if (MPI::logical_or(has_broken, medium.mesh.communicator()))
    aim(medium, state);
  return has_parted;
}

template <int dim>
void close_step(const Medium<dim> &medium, State<dim> &state)
{
  if (!medium.opens_on_ridge)
    return trace(medium, state);
  for (const Element<dim> &element : medium.mesh.elements())
    for (Facet<dim> &facet : state.ridge.on(element))
      facet.broken =
          std::max(facet.broken,
                   broken_share(medium.parameters, CellFields<dim>(medium, state, element), facet));
}

template <int dim>
void trace(const Medium<dim> &medium, State<dim> &state)
{
  const Parameters &p = medium.parameters;
  Band<dim>(medium.mesh, medium.mirrors, state.phase_field.block(0), p.crack_flow.threshold,
            p.phase_field.length_scale)
      .trace(state.ridge);
}

template void aim(const Medium<2> &, State<2> &);
template void aim(const Medium<3> &, State<3> &);
template bool follow(const Medium<2> &, State<2> &);
template bool follow(const Medium<3> &, State<3> &);
template void close_step(const Medium<2> &, State<2> &);
template void close_step(const Medium<3> &, State<3> &);
template void trace(const Medium<2> &, State<2> &);
template void trace(const Medium<3> &, State<3> &);
} // namespace duofrac::ridge_growth
