#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/flow/flow_drive.h>
#include <duofrac/growth/faces.h>
#include <duofrac/growth/ridge_growth.h>
#include <duofrac/growth/steering.h>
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
  // A cell that another crack has opened says nothing of this one, until its front has come.
  if (&facet != cell.facet() && !(facet.is_loose() && (facet.is_fixed || facet.layer == 0)))
    return 0;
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
  return std::min(std::pow(std::max(w, 0.) / when_crossed, 2. / 3),
                  SurfaceEnergy::spent_share(parameters.phase_field, facet.core_width,
                                             mean(cell.phase_field_of(facet))));
}

/// Below the load of onset the process zone of a typed tip opens elastically, and its front stays.
template <int dim>
CrackSet find_started(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
{
  return state.ridge.find_cracks(medium.mesh, [&](const auto &element, const Facet<dim> &facet) {
    if (facet.is_fixed)
      return !facet.is_typed();
    return mean(start.phase_field_on(element, facet)) - mean(state.phase_field_on(element, facet)) >
           0.01 * medium.parameters.solver.damage_tolerance;
  });
}

/// Returns the forks that the fronts are at.
template <int dim>
std::vector<Plane<dim>> lay_some(const Medium<dim> &medium, const CrackSet &due,
                                 const State<dim> &state, Ridge<dim> &ridge)
{
  // As far as the band reaches.
  const auto n_layers = static_cast<unsigned int>(
      std::lround(2 * medium.parameters.phase_field.length_scale / medium.mesh.finest_cell_size()));
  std::vector<Plane<dim>> forks;
  for (unsigned int colour = 0; colour < state.n_colours(); ++colour)
    if (const CrackSet cracks = state.ridge.select(colour, due); !is_empty(cracks))
      lay_ways(medium.mesh, medium.mirrors, cracks, n_layers, steer(medium, state, cracks, forks),
               ridge);
  return forks;
}

template <int dim>
std::vector<Plane<dim>> aim_some(const Medium<dim> &medium, const CrackSet &due, State<dim> &state)
{
  std::vector<Plane<dim>> forks = lay_some(medium, due, state, state.ridge);
  flow_domain::grow(medium, state);
  faces::loosen(medium, state);
  return forks;
}
} // namespace

template <int dim>
void aim(const Medium<dim> &medium, State<dim> &state)
{
  aim_some(medium, CrackSet(state.ridge.n_cracks(), true), state);
}

template <int dim>
bool turn_waiting_tips(const Medium<dim> &medium, State<dim> &state)
{
  CrackSet waiting = state.ridge.find_cracks(medium.mesh, [](auto &, const Facet<dim> &facet) {
    return facet.is_fixed && !facet.is_typed();
  });
  waiting.flip();
  if (is_empty(waiting))
    return false;
  const Ridge<dim> &old = state.ridge;
  Ridge<dim> anew = old;
  lay_some(medium, waiting, state, anew);
  const bool has_turned = !is_empty(anew.find_cracks(medium.mesh, [&](auto &element,
                                                                      const Facet<dim> &facet) {
    return !facet.is_fixed && facet.layer == 0 &&
           std::any_of(old.on(element).begin(), old.on(element).end(), [&](const Facet<dim> &was) {
             return was.crack == facet.crack &&
                    was.plane.normal * facet.plane.normal < Facet<dim>::side_by_side;
           });
  }));
  if (has_turned)
    aim_some(medium, waiting, state);
  return has_turned;
}

template <int dim>
bool follow(const Medium<dim> &medium, const State<dim> &start, State<dim> &state)
{
  const bool has_loosened = faces::loosen(medium, state);
  const CrackSet has_started = find_started(medium, start, state);
  const auto fix_if_broken = [&](const Element<dim> &element, const Facet<dim> &facet) {
    constexpr double share_that_fixes = 0.25;
    if (facet.is_fixed || !medium.parameters.phase_field.evolves || !has_started[facet.crack])
      return false;
    std::vector<Facet<dim>> &facets = state.ridge.on(element);
    return facets[&facet - facets.data()].is_fixed =
               broken_share(medium.parameters, CellFields<dim>(medium, state, element), facet) >
               share_that_fixes;
  };
  if (const CrackSet grown = state.ridge.find_cracks(medium.mesh, fix_if_broken); !is_empty(grown))
    state.forks = aim_some(medium, grown, state);
  else if (has_loosened)
    flow_domain::grow(medium, state);
  return has_loosened;
}

template <int dim>
void close_step(const Medium<dim> &medium, const State<dim> &start, State<dim> &state)
{
  const CrackSet has_started = find_started(medium, start, state);
  for (const Element<dim> &element : medium.mesh.elements())
    for (Facet<dim> &facet : state.ridge.on(element))
      if (!facet.is_precut && facet.broken < 1 && has_started[facet.crack])
        facet.broken =
            std::max(facet.broken, broken_share(medium.parameters,
                                                CellFields<dim>(medium, state, element), facet));
}

template void aim(const Medium<2> &, State<2> &);
template void aim(const Medium<3> &, State<3> &);
template bool turn_waiting_tips(const Medium<2> &, State<2> &);
template bool turn_waiting_tips(const Medium<3> &, State<3> &);
template bool follow(const Medium<2> &, const State<2> &, State<2> &);
template bool follow(const Medium<3> &, const State<3> &, State<3> &);
template void close_step(const Medium<2> &, const State<2> &, State<2> &);
template void close_step(const Medium<3> &, const State<3> &, State<3> &);
} // namespace duofrac::ridge_growth
