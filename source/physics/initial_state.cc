#include <duofrac/base/errors.h>
#include <duofrac/crack/marching.h>
#include <duofrac/damage/damage.h>
#include <duofrac/damage/ridge_growth.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/mesh/refinement.h>
#include <duofrac/mesh/turning.h>
#include <duofrac/physics/fine_zone.h>
#include <duofrac/physics/initial_state.h>

namespace duofrac
{
namespace
{
/// From the crack's centre. A natural fracture has a band at its rim alone, from which it can grow.
/// Elsewhere a band would spare a crack that crosses it the work of breaking the rock.
double start_of_band(const Parameters &parameters, const parameters::InitialCracks::Crack &crack)
{
  return crack.contact.is_natural() ? crack.radius - 1 * parameters.phase_field.length_scale : 0;
}
} // namespace

CrackNumbers cracks_at_start(const Parameters &parameters)
{
  CrackNumbers numbers;
  for (unsigned int k = 0; k < parameters.initial_cracks.cracks.size(); ++k)
    if (!parameters.initial_cracks.cracks[k].may_sleep)
      numbers.push_back(k);
  return numbers;
}

template <int dim>
std::vector<Point<dim>> points_on_cracks(const Parameters &parameters, const CrackNumbers &cracks,
                                         const int n_rows, MPI_Comm communicator)
{
  const double spacing = parameters.domain.finest_cell_size / 2;
  const int rank = MPI::this_mpi_process(communicator),
            n_ranks = MPI::n_mpi_processes(communicator);
  std::vector<Point<dim>> points;
  for (const unsigned int k : cracks) {
    const auto &crack = parameters.initial_cracks.cracks[k];
    const Tensor<1, dim> normal = to_point<dim>(crack.normal);
    const auto along = tangents_of(normal);
    const std::int64_t n = crack.radius / spacing + 2 * n_rows, m = dim == 3 ? n : 0;
    for (std::int64_t i = rank - n; i <= n; i += n_ranks)
      for (std::int64_t j = -m; j <= m; ++j)
        for (int row = -n_rows; row <= n_rows && i * i + j * j <= n * n; ++row)
          if (row == 0 ||
              spacing * (std::hypot(i, j) + 2 * n_rows) >= start_of_band(parameters, crack))
            points.push_back(to_point<dim>(crack.centre) + spacing * i * along.front() +
                             spacing * j * along.back() + 2 * spacing * row * normal);
  }
  return points;
}

template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, const CrackNumbers &cracks, Ridge<dim> &ridge)
{
  const double slack = 1e-6 * medium.mesh.finest_cell_size();
  for (const Element<dim> &element : medium.mesh.elements())
    for (const unsigned int k : cracks) {
      const auto &crack = medium.parameters.initial_cracks.cracks[k];
      if (!element.is_finest ||
          crack.across_and_along(element.cell->center()).second.norm() > crack.radius + slack)
        continue;
      const Plane<dim> plane{to_point<dim>(crack.centre), to_point<dim>(crack.normal)};
      if (auto facet = cut_by_plane(medium.mesh, medium.mirrors, element, k, plane)) {
        facet->broken = 1;
        facet->is_fixed = true;
        facet->is_natural = crack.contact.is_natural();
        std::vector<Facet<dim>> &facets = ridge.on(element);
        if (facets.size() < Ridge<dim>::most_facets)
          facets.push_back(*facet);
        else if (!facets.back().is_fixed)
          facets.back() = *facet;
      }
    }
}

template <int dim>
void add_cracks(const Medium<dim> &medium, const CrackNumbers &cracks, Damage<dim> &damage,
                State<dim> &state)
{
  lay_initial_cracks(medium, cracks, state.ridge);
  const Vector is_broken = medium.mesh.mark_nodes([&](const Element<dim> &element) {
    const std::vector<Facet<dim>> &facets = state.ridge.on(element);
    return std::any_of(facets.begin(), facets.end(), [&](const Facet<dim> &facet) {
      if (std::count(cracks.begin(), cracks.end(), facet.crack) == 0)
        return false;
      const auto &crack = medium.parameters.initial_cracks.cracks[facet.crack];
      return crack.across_and_along(element.cell->center()).second.norm() >=
             start_of_band(medium.parameters, crack);
    });
  });
  BlockVector ceiling = make_block_vector({medium.mesh.layout()});
  for (unsigned int node = 0; node < is_broken.locally_owned_size(); ++node)
    if (is_broken.local_element(node) == 0)
      ceiling.block(0).local_element(node) = state.phase_field.block(0).local_element(node);
  state.phase_field = damage.relax(damage.bounds(ceiling));
  state.update_ghosts();
}

template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh)
{
  mesh.turn_cells(axes_to_reverse(parameters.domain, parameters.initial_cracks));
  const CrackNumbers cracks = cracks_at_start(parameters);
  const auto on_cracks = points_on_cracks<dim>(parameters, cracks, 0, mesh.communicator());
  std::vector<Point<dim>> seeds;
  for (unsigned int attempt = 0; attempt < 100; ++attempt) {
    seeds.insert(seeds.end(), on_cracks.begin(), on_cracks.end());
    refine_around(mesh, seeds, parameters.domain);

    const Medium<dim> medium(parameters, mesh);
    Damage<dim> damage(medium);
    State<dim> state(mesh, parameters.rock.is_porous());
    on_every_rank(mesh.communicator(), [&] {
      for (unsigned int node = 0; node < mesh.node_positions().size(); ++node)
        state.phase_field.block(0).local_element(node) =
            parameters.phase_field.initial_value(mesh.node_positions()[node]);
    });
    add_cracks(medium, cracks, damage, state);
    state.solution.block(block::crack_pressure) = medium.initial_pore_pressure;
    state.update_ghosts();
    flow_domain::reset(medium, state);
    if (fine_zone::holds_band(medium, state)) {
      if (!medium.opens_on_ridge || !parameters.phase_field.initial_value.is_constant())
        ridge_growth::trace(medium, state);
      return state;
    }
    const std::vector<Point<dim>> band = fine_zone::seeds(medium, state, state);
    seeds.insert(seeds.end(), band.begin(), band.end());
  }
  throw RunError("The mesh could not be fitted to the initial cracks.");
}

template std::vector<Point<2>> points_on_cracks(const Parameters &, const CrackNumbers &, int,
                                                MPI_Comm);
template void lay_initial_cracks(const Medium<2> &, const CrackNumbers &, Ridge<2> &);
template void add_cracks(const Medium<2> &, const CrackNumbers &, Damage<2> &, State<2> &);
template std::vector<Point<3>> points_on_cracks(const Parameters &, const CrackNumbers &, int,
                                                MPI_Comm);
template void lay_initial_cracks(const Medium<3> &, const CrackNumbers &, Ridge<3> &);
template void add_cracks(const Medium<3> &, const CrackNumbers &, Damage<3> &, State<3> &);
template State<2> make_initial_state(const Parameters &, Mesh<2> &);
template State<3> make_initial_state(const Parameters &, Mesh<3> &);
} // namespace duofrac
