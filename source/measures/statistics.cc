#include <duofrac/fields/cell_fields.h>
#include <duofrac/measures/statistics.h>

namespace duofrac
{
namespace
{
/// A point in the broken part of a band, or within half a cell of a natural fracture, stands for
/// the ridge beside it.
template <int dim>
typename Mesh<dim>::Location locate_probe(const Mesh<dim> &mesh, const State<dim> &state,
                                          const parameters::Coordinates &point)
{
  const Point<dim> x = to_point<dim>(point);
  const auto location = mesh.locate(x);
  for (unsigned int colour = 0; colour < state.n_colours(); ++colour)
    if (mesh.value_at(location, state.phase_field.block(colour)) < 0.5)
      return state.locate_in_crack(mesh, x);
  const auto is_near = [&](const Element<dim> &element) {
    const auto &facets = state.ridge.on(element);
    return std::any_of(facets.begin(), facets.end(), [&](const Facet<dim> &facet) {
      return facet.is_natural && std::abs(facet.plane.level(x)) <= mesh.finest_cell_size() / 2;
    });
  };
  auto nearest = mesh.locate_nearest(x, is_near);
  if (nearest.element)
    nearest.element = &state.flow_element(*nearest.element);
  return nearest;
}

/// p_c in the crack, and p_p elsewhere.
template <int dim>
double pressure_at(const typename Mesh<dim>::Location &location, const Medium<dim> &medium,
                   const State<dim> &state)
{
  double pressure = 0;
  if (location.element) {
    const Element<dim> &element = medium.mesh.elements()[location.element->index];
    const CellFields<dim> cell(medium, state, element);
    const auto &weights = location.shape_values;
    const PerCorner<dim> soundness = state.soundness_on(element);
    const double v = std::inner_product(weights.begin(), weights.end(), soundness.begin(), 0.);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      pressure += weights[i] * (v < 0.5 ? cell.crack_pressure[i] : cell.pore_pressure(i));
  }
  return MPI::sum(pressure, medium.mesh.communicator());
}

template <int dim>
void add_volumes(Row &row, const Medium<dim> &medium, const State<dim> &state,
                 const CrackMeasures<dim> &crack)
{
  row.add("injected_volume", state.budget.injected + state.budget.not_withdrawn);
  row.add("crack_volume", crack.volume);
  row.add("stored_volume", crack.fluid_volume);
  row.add("leaked_volume", state.budget.leaked);
  row.add("vented_volume", state.budget.vented);
  if (!state.is_porous())
    return;
  row.add("pore_injected_volume", state.budget.pore_injected);
  row.add("pore_stored_volume", total(state.pore_fluid, medium.mesh.communicator()));
  row.add("drained_volume", state.budget.drained);
}

template <int dim>
void add_points(Row &row, const Medium<dim> &medium, const State<dim> &state,
                const CrackMeasures<dim> &crack)
{
  const Mesh<dim> &mesh = medium.mesh;
  const auto &inlets = medium.parameters.injection.locations;
  for (unsigned int k = 0; k < inlets.size(); ++k) {
    const std::string suffix = k == 0 ? "" : "_" + std::to_string(k + 1);
    const auto location = state.locate_in_crack(mesh, to_point<dim>(inlets[k]));
    row.add("inlet_pressure" + suffix, pressure_at(location, medium, state));
    row.add("inlet_aperture" + suffix, mesh.value_at(location, crack.aperture));
    if (k < state.inlet_rates.size())
      row.add("inlet_rate" + suffix, state.inlet_rates[k]);
  }
  for (unsigned int k = 0; k < state.well_pressures.size(); ++k)
    row.add("well_pressure" + (k == 0 ? "" : "_" + std::to_string(k + 1)), state.well_pressures[k]);

  const auto &probes = medium.parameters.output.probes;
  for (unsigned int k = 0; k < probes.size(); ++k) {
    const std::string suffix = "_" + std::to_string(k + 1);
    const auto location = mesh.locate(to_point<dim>(probes[k]));
    const auto in_crack = locate_probe(mesh, state, probes[k]);
    row.add("probe_pressure" + suffix, pressure_at(in_crack, medium, state));
    row.add("probe_aperture" + suffix, mesh.value_at(in_crack, crack.aperture));
    for (unsigned int d = 0; d < dim; ++d)
      row.add(std::string("probe_displacement_") + "xyz"[d] + suffix,
              mesh.value_at(location, state.solution.block(block::displacement), dim, d));
  }
}

template <int dim>
void add_slip(Row &row, const Medium<dim> &medium, const State<dim> &state,
              const SlipMeasures<dim> &sliding)
{
  row.add(dim == 2 ? "slipped_length" : "slipped_area", sliding.area);
  row.add("seismic_moment", sliding.seismic_moment);
  const auto &probes = medium.parameters.output.probes;
  for (unsigned int k = 0; k < probes.size(); ++k)
    row.add("probe_slip_" + std::to_string(k + 1),
            medium.mesh.value_at(locate_probe(medium.mesh, state, probes[k]), sliding.slip));
}

template <int dim>
void add_reactions(Row &row, const parameters::Boundaries &boundaries, const State<dim> &state)
{
  const auto &moved = boundaries.displacement;
  if (std::any_of(moved.begin(), moved.end(), [](const auto &faces) { return !faces.empty(); }))
    for (const auto &[held, force] : state.reactions)
      row.add(std::string("reaction_") + "xyz"[held.second] + "_" + boundaries.names.at(held.first),
              force);
}

void add_energies(Row &row, const EnergyBudget &energy)
{
  row.add("external_work", energy.external_work);
  row.add("elastic_energy", energy.elastic);
  row.add("surface_energy", energy.surface);
  row.add("dissipated_energy", energy.dissipated());
  row.add("jump_energy", energy.by_jumps);
}
} // namespace

template <int dim>
Row measure_step(const unsigned int step, const Medium<dim> &medium, const State<dim> &state,
                 const CrackMeasures<dim> &crack, const Effort &effort)
{
  Row row;
  row.add("step", step);
  row.add("time", state.time);
  row.add(dim == 2 ? "crack_length" : "crack_area", crack.area);
  row.add(dim == 2 ? "fluid_length" : "fluid_area", crack.fluid_area);
  add_points(row, medium, state, crack);
  add_volumes(row, medium, state, crack);
  add_reactions(row, medium.parameters.boundaries, state);
  row.add("band_widening", crack.widening);
  row.add("dofs", state.solution.size() + state.phase_field.size());
  row.add("cells", medium.mesh.triangulation().n_global_active_cells());
  row.add("substeps", effort.substeps);
  row.add("staggered_iterations", effort.staggered_iterations);
  row.add("split_iterations", effort.split_iterations);
  row.add("newton_iterations", effort.newton_iterations);
  row.add("krylov_iterations", effort.krylov_iterations);
  row.add("mesh_changes", effort.mesh_changes);
  row.add("failed_attempts", effort.failed_attempts);
  for (unsigned int d = 0; d < dim; ++d) {
    row.add(std::string("crack_min_") + "xyz"[d], crack.lower_end[d]);
    row.add(std::string("crack_max_") + "xyz"[d], crack.upper_end[d]);
  }
  add_slip(row, medium, state, crack.sliding);
  row.add("hydromechanical_solves", effort.solves);
  if (state.energy)
    add_energies(row, *state.energy);
  return row;
}

template Row measure_step(unsigned int, const Medium<2> &, const State<2> &,
                          const CrackMeasures<2> &, const Effort &);
template Row measure_step(unsigned int, const Medium<3> &, const State<3> &,
                          const CrackMeasures<3> &, const Effort &);
} // namespace duofrac
