#include <duofrac/crack/band.h>
#include <duofrac/damage/faces.h>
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

/// Only the cracks for which `is_due` is not zero.
template <int dim>
void aim_some(const Medium<dim> &medium, const std::vector<unsigned int> &is_due, State<dim> &state)
{
  // As far as the band reaches.
  const auto n_layers = static_cast<unsigned int>(
      std::lround(2 * medium.parameters.phase_field.length_scale / medium.mesh.finest_cell_size()));
  for (unsigned int crack = 0; crack < is_due.size(); ++crack)
    if (is_due[crack] != 0)
      lay_way(medium.mesh, medium.mirrors, crack, n_layers, steer(medium, state, crack),
              state.ridge, faces::may_rub(medium.parameters));
  flow_domain::grow(medium, state);
  faces::loosen(medium, state);
}

/// For each crack, 1 if `select` accepts one of its facets. It is called for all. Collective.
template <int dim, typename Predicate>
std::vector<unsigned int> find_cracks(const Mesh<dim> &mesh, Ridge<dim> &ridge,
                                      const Predicate &select)
{
  std::vector<unsigned int> marks(ridge.n_cracks(mesh.communicator()));
  for (const Element<dim> &element : mesh.elements())
    for (Facet<dim> &facet : ridge.on(element))
      if (select(element, facet))
        marks[facet.crack] = 1;
  MPI::max(marks, mesh.communicator(), marks);
  return marks;
}
} // namespace

template <int dim>
void aim(const Medium<dim> &medium, State<dim> &state)
{
  const auto any = [](const Element<dim> &, const Facet<dim> &) { return true; };
  if (medium.opens_on_ridge)
    aim_some(medium, find_cracks(medium.mesh, state.ridge, any), state);
}

template <int dim>
bool follow(const Medium<dim> &medium, State<dim> &state)
{
  if (!medium.opens_on_ridge)
    return false;
  const bool has_loosened = faces::loosen(medium, state);
  const auto fix_if_broken = [&](const Element<dim> &element, Facet<dim> &facet) {
    constexpr double share_that_fixes = 0.25;
    if (facet.is_fixed || !medium.parameters.phase_field.evolves)
      return false;
    return facet.is_fixed = broken_share(medium.parameters, CellFields<dim>(medium, state, element),
                                         facet) > share_that_fixes;
  };
  const std::vector<unsigned int> has_grown = find_cracks(medium.mesh, state.ridge, fix_if_broken);
  if (std::count(has_grown.begin(), has_grown.end(), 1) > 0)
    aim_some(medium, has_grown, state);
  return has_loosened;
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
