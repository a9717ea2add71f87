#include <duofrac/band/band_model.h>
#include <duofrac/base/errors.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/growth/crack_colours.h>
#include <duofrac/material/typed_tip.h>
#include <duofrac/mesh/refinement.h>
#include <duofrac/mesh/turning.h>
#include <duofrac/physics/fine_zone.h>
#include <duofrac/physics/initial_state.h>

namespace duofrac
{
CrackSet cracks_at_start(const Parameters &parameters)
{
  CrackSet cracks(parameters.initial_cracks.pieces.size());
  for (const auto &piece : parameters.initial_cracks.pieces)
    cracks[piece.crack] = !piece.may_sleep;
  return cracks;
}

template <int dim>
std::vector<Point<dim>> points_on_cracks(const Parameters &parameters, const CrackSet &cracks,
                                         const int n_rows, MPI_Comm communicator)
{
  const double spacing = parameters.domain.finest_cell_size / 2;
  const double zone = TypedTip::zone_length(parameters) + 2 * spacing * n_rows;
  const int rank = MPI::this_mpi_process(communicator),
            n_ranks = MPI::n_mpi_processes(communicator);
  std::vector<Point<dim>> points;
  for (const auto &piece : parameters.initial_cracks.pieces) {
    if (cracks.empty() || !cracks[piece.crack])
      continue;
    const Tensor<1, dim> normal = to_point<dim>(piece.normal);
    const auto along = tangents_of(normal);
    const std::int64_t n = piece.radius / spacing + 2 * n_rows, m = dim == 3 ? n : 0;
    for (std::int64_t i = rank - n; i <= n; i += n_ranks)
      for (std::int64_t j = -m; j <= m; ++j)
        for (int row = -n_rows; row <= n_rows && i * i + j * j <= n * n; ++row)
          if (row == 0 || !piece.contact.is_natural() ||
              spacing * std::hypot(i, j) >= piece.radius - zone)
            points.push_back(to_point<dim>(piece.centre) + spacing * i * along.front() +
                             spacing * j * along.back() + 2 * spacing * row * normal);
  }
  return points;
}

template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, const CrackSet &cracks, Ridge<dim> &ridge)
{
  ridge.colours.resize(std::max<std::size_t>(ridge.n_cracks(), cracks.size()));
  const auto &pieces = medium.parameters.initial_cracks.pieces;
  const double zone = TypedTip::zone_length(medium.parameters);
  for (auto [element, facet, beyond_tip, half_length] : medium.typed_cracks.find_cuts(cracks)) {
    facet.is_precut = facet.is_fixed && greatest(beyond_tip) < -zone;
    if (facet.is_fixed ||
        (medium.opens_on_ridge && facet.broken > 0 && !pieces[facet.crack].contact.is_natural()))
      ridge.on(*element).push_back(facet);
  }
}

/// A natural fracture needs no band but at its tips, from which it can grow.
template <int dim>
void add_bands(const Medium<dim> &medium, const CrackSet &cracks, Damage<dim> &damage,
               State<dim> &state)
{
  const Parameters &p = medium.parameters;
  const double zone = TypedTip::zone_length(p);
  BlockVector is_broken = make_block_vector(std::vector(state.n_colours(), medium.mesh.layout()));
  std::vector<Drive<dim>> drives;
  for (const auto &[element, facet, beyond_tip, half_length] :
       medium.typed_cracks.find_cuts(cracks)) {
    const unsigned int colour = state.ridge.colour_of(facet);
    const bool is_in_zone = medium.opens_on_ridge && greatest(beyond_tip) >= -zone;
    for (unsigned int i = 0; i < n_corners<dim> && facet.is_fixed; ++i)
      if (is_in_zone ? beyond_tip[i] < -zone : !facet.is_natural)
        is_broken.block(colour).local_element(element->nodes[i]) = 1;
    if (!is_in_zone)
      continue;
    const CellMedium<dim> &cell = medium.on(*element);
    const TypedTip tip(p, cell.rock, cell.elasticity, half_length, facet.core_width);
    auto &drive = drives.emplace_back(Drive<dim>{element, colour, {}});
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      const auto strain = tip.opening(element->shape->value(q, beyond_tip)) *
                          symmetric_product(facet.plane.normal, facet.side_gradients[q]);
      drive.energies[q] = (facet.is_mirrored ? 0.25 : 1) * driving_factor(p, cell, facet) *
                          (strain * cell.elasticity.stress(strain)) / 2;
    }
  }
  is_broken.compress(dealii::VectorOperation::add);

  BlockVector ceiling = state.phase_field;
  for_each_owned(ceiling, [&](const unsigned int colour, const unsigned int node) {
    if (is_broken.block(colour).local_element(node) > 0)
      ceiling.block(colour).local_element(node) = 0;
  });
  const Bounds bounds = damage.bounds(ceiling);
  state.phase_field = damage.solve(drives, bounds, bounds.upper);
  state.update_ghosts();
}

template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh)
{
  mesh.turn_cells(axes_to_reverse(parameters.domain, parameters.initial_cracks));
  const CrackSet cracks = cracks_at_start(parameters);
  const auto on_cracks = points_on_cracks<dim>(parameters, cracks, 0, mesh.communicator());
  std::vector<Point<dim>> seeds;
  for (unsigned int attempt = 0; attempt < 100; ++attempt) {
    seeds.insert(seeds.end(), on_cracks.begin(), on_cracks.end());
    refine_around(mesh, seeds, parameters.domain);

    const Medium<dim> medium(parameters, mesh);
    Damage<dim> damage(medium);
    State<dim> state(mesh, parameters.rock.is_porous());
    lay_initial_cracks(medium, cracks, state.ridge);
    crack_colours::update(medium, state);
    on_every_rank(mesh.communicator(), [&] {
      for_each_owned(state.phase_field, [&](const unsigned int colour, const unsigned int node) {
        state.phase_field.block(colour).local_element(node) =
            parameters.phase_field.initial_value(mesh.node_positions()[node]);
      });
    });
    add_bands(medium, cracks, damage, state);
    state.solution.block(block::crack_pressure) = medium.initial_pore_pressure;
    state.update_ghosts();
    flow_domain::reset(medium, state);
    if (fine_zone::holds_band(medium, state)) {
      if (!medium.opens_on_ridge || !parameters.phase_field.initial_value.is_constant())
        BandModel<dim>(medium).trace(state);
      return state;
    }
    const std::vector<Point<dim>> band = fine_zone::seeds(medium, state, state);
    seeds.insert(seeds.end(), band.begin(), band.end());
  }
  throw RunError("The mesh could not be fitted to the initial cracks.");
}

template std::vector<Point<2>> points_on_cracks(const Parameters &, const CrackSet &, int,
                                                MPI_Comm);
template void lay_initial_cracks(const Medium<2> &, const CrackSet &, Ridge<2> &);
template void add_bands(const Medium<2> &, const CrackSet &, Damage<2> &, State<2> &);
template std::vector<Point<3>> points_on_cracks(const Parameters &, const CrackSet &, int,
                                                MPI_Comm);
template void lay_initial_cracks(const Medium<3> &, const CrackSet &, Ridge<3> &);
template void add_bands(const Medium<3> &, const CrackSet &, Damage<3> &, State<3> &);
template State<2> make_initial_state(const Parameters &, Mesh<2> &);
template State<3> make_initial_state(const Parameters &, Mesh<3> &);
} // namespace duofrac
