#include <duofrac/material/band_profile.h>
#include <duofrac/physics/fine_zone.h>

namespace duofrac::fine_zone
{
namespace
{
template <int dim>
double allowed_variation(const Medium<dim> &medium, const State<dim> &state)
{
  // A change that strains the rock by less than this is the solver's noise.
  const double noise = 1e-9 * medium.stiffest_modulus;
  return medium.parameters.domain.pore_pressure_resolution *
         std::max(state.solution.block(block::pore_pressure).linfty_norm(), noise);
}

/// How far ahead of each crack to refine. A tip that nears coarse cells meets a stiffer rock, and
/// so a little more toughness. That error is the same for each new mesh, whatever its cell size. It
/// vanishes with the cells only if a crack of any size needs as few meshes to double.
template <int dim>
std::vector<double> find_leads(const Medium<dim> &medium, const Ridge<dim> &ridge,
                               const double least)
{
  std::vector<double> leads(ridge.n_cracks());
  for (const Element<dim> &element : medium.mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element))
      leads[facet.crack] += facet.is_natural ? 0 : facet.broken * facet.area();
  MPI::sum(leads, medium.mesh.communicator(), leads);
  for (double &lead : leads)
    lead = std::max(least, 0.1 * std::pow(lead, 1. / (dim - 1)));
  return leads;
}
} // namespace

int count_flank_rows(const Parameters &p)
{
  int n = 0;
  for (double v = 0; v <= p.crack_flow.threshold && v < 1;)
    v = optimal_profile(p.phase_field, ++n * p.domain.finest_cell_size);
  return n;
}

template <int dim>
bool holds_band(const Medium<dim> &medium, const State<dim> &state)
{
  const auto &elements = medium.mesh.elements();
  // In an imported mesh, cells of the finest size may lie on different levels.
  const bool must_conform = !medium.parameters.domain.mesh_file;
  const bool escapes = std::any_of(elements.begin(), elements.end(), [&](const auto &element) {
    return (!element.is_finest || (must_conform && element.hanging)) &&
           medium.is_in_band(state, element);
  });
  return !MPI::logical_or(escapes, medium.mesh.communicator());
}

template <int dim>
bool resolves_pore_pressure(const Medium<dim> &medium, const State<dim> &state)
{
  if (!state.is_porous())
    return true;
  const double allowed = allowed_variation(medium, state);
  const auto &elements = medium.mesh.elements();
  const bool is_steep = std::any_of(elements.begin(), elements.end(), [&](const auto &element) {
    const PerCorner<dim> pressure = state.pore_pressure_change_on(element);
    return !element.is_finest && greatest(pressure) - least(pressure) > allowed;
  });
  return !MPI::logical_or(is_steep, medium.mesh.communicator());
}

template <int dim>
FieldResolution pore_pressure_resolution(const Medium<dim> &medium, const State<dim> &state)
{
  if (!state.is_porous())
    return {};
  return {&state.solution.block(block::pore_pressure), 0.7 * allowed_variation(medium, state)};
}

template <int dim>
std::vector<Point<dim>> seeds(const Medium<dim> &medium, const State<dim> &start,
                              const State<dim> &state)
{
  // Enough that a running crack needs a new mesh only every few steps.
  const double least_lead = 4 * medium.parameters.phase_field.length_scale;
  const std::vector<double> leads = find_leads(medium, state.ridge, least_lead);
  const double h = medium.mesh.finest_cell_size();
  const int n_flank_rows = count_flank_rows(medium.parameters);

  std::vector<Point<dim>> points;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!medium.is_in_band(state, element) && !state.conducts[element.index] &&
        !state.ridge.cuts(element))
      continue;
    const PerCorner<dim> v = state.phase_field_on(element);
    if (!element.is_finest) {
      // Only its damaged corners, since a coarse cell may reach far from the crack.
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        if (v[i] <= medium.parameters.crack_flow.threshold)
          points.push_back(element.cell->vertex(i));
      continue;
    }
    points.push_back(element.cell->center());

    const auto add_way_ahead = [&](const PerCorner<dim> &old_v, const PerCorner<dim> &new_v,
                                   const Tensor<1, dim> &across, const int n_rows,
                                   const double lead) {
      const auto outward = perpendicular_part(element.shape->mean_gradient(new_v), across);
      if (mean(old_v) - mean(new_v) > 0.01 && outward.norm() > 0)
        for (unsigned int k = 1; k * h <= lead; ++k)
          for (int row = -n_rows; row <= n_rows; ++row)
            points.push_back(element.cell->center() +
                             h * (k / outward.norm() * outward + row * across));
    };
    if (!medium.opens_on_ridge)
      add_way_ahead(start.phase_field_on(element), v, {}, 0, least_lead);
    else // the way is known, and the band's width
      for (const Facet<dim> &facet : state.ridge.on(element))
        add_way_ahead(start.phase_field_on(element, facet), state.phase_field_on(element, facet),
                      facet.plane.normal, n_flank_rows, leads[facet.crack]);
  }
  return points;
}

template bool holds_band(const Medium<2> &, const State<2> &);
template bool holds_band(const Medium<3> &, const State<3> &);
template bool resolves_pore_pressure(const Medium<2> &, const State<2> &);
template bool resolves_pore_pressure(const Medium<3> &, const State<3> &);
template FieldResolution pore_pressure_resolution(const Medium<2> &, const State<2> &);
template FieldResolution pore_pressure_resolution(const Medium<3> &, const State<3> &);
template std::vector<Point<2>> seeds(const Medium<2> &, const State<2> &, const State<2> &);
template std::vector<Point<3>> seeds(const Medium<3> &, const State<3> &, const State<3> &);
} // namespace duofrac::fine_zone
