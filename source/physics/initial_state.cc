#include <duofrac/base/errors.h>
#include <duofrac/crack/marching.h>
#include <duofrac/damage/damage.h>
#include <duofrac/damage/ridge_growth.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/mesh/refinement.h>
#include <duofrac/physics/fine_zone.h>
#include <duofrac/physics/initial_state.h>

namespace duofrac
{
namespace
{
using Crack = parameters::InitialCracks::Crack;

/// Points on the cracks, half a cell apart, dealt out to the ranks.
template <int dim>
std::vector<Point<dim>> points_on_cracks(const Parameters &parameters, MPI_Comm communicator)
{
  const double spacing = parameters.domain.finest_cell_size / 2;
  const int rank = MPI::this_mpi_process(communicator),
            n_ranks = MPI::n_mpi_processes(communicator);
  std::vector<Point<dim>> points;
  for (const Crack &crack : parameters.initial_cracks.cracks) {
    const Tensor<1, dim> normal = to_point<dim>(crack.normal);
    const auto along = tangents_of(normal);
    const std::int64_t n = crack.radius / spacing, m = dim == 3 ? n : 0;
    for (std::int64_t i = rank - n; i <= n; i += n_ranks)
      for (std::int64_t j = -m; j <= m; ++j)
        if (i * i + j * j <= n * n)
          points.push_back(to_point<dim>(crack.centre) + spacing * i * along.front() +
                           spacing * j * along.back());
  }
  return points;
}

/// The upper bound of the initial phase field: 0 on the cells that the cracks cut.
template <int dim>
BlockVector mark_cracks(const Parameters &parameters, const Mesh<dim> &mesh,
                        const Ridge<dim> &ridge)
{
  Vector is_broken(mesh.layout());
  for (const Element<dim> &element : mesh.elements())
    if (ridge.cuts(element))
      for (const unsigned int node : element.nodes)
        is_broken.local_element(node) = 1;
  is_broken.compress(dealii::VectorOperation::add);

  BlockVector ceiling = make_block_vector({mesh.layout()});
  on_every_rank(mesh.communicator(), [&] {
    for (unsigned int node = 0; node < is_broken.locally_owned_size(); ++node)
      if (is_broken.local_element(node) == 0)
        ceiling.block(0).local_element(node) =
            parameters.phase_field.initial_value(mesh.node_positions()[node]);
  });
  return ceiling;
}
} // namespace

template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, Ridge<dim> &ridge)
{
  const std::vector<Crack> &cracks = medium.parameters.initial_cracks.cracks;
  const double slack = 1e-6 * medium.mesh.finest_cell_size();
  for (const Element<dim> &element : medium.mesh.elements())
    for (unsigned int k = 0; k < cracks.size() && element.is_finest; ++k) {
      if (cracks[k].across_and_along(element.cell->center()).second.norm() >
              cracks[k].radius + slack ||
          ridge.on(element).size() == Ridge<dim>::most_facets)
        continue;
      const Plane<dim> plane{to_point<dim>(cracks[k].centre), to_point<dim>(cracks[k].normal)};
      if (auto facet = cut_by_plane(medium.mesh, medium.mirrors, element, k, plane)) {
        facet->broken = 1;
        facet->is_fixed = true;
        ridge.on(element).push_back(*facet);
      }
    }
}

template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh)
{
  const std::vector<Point<dim>> on_cracks = points_on_cracks<dim>(parameters, mesh.communicator());
  std::vector<Point<dim>> seeds;
  for (unsigned int attempt = 0; attempt < 100; ++attempt) {
    seeds.insert(seeds.end(), on_cracks.begin(), on_cracks.end());
    refine_around(mesh, seeds, parameters.domain);

    const Medium<dim> medium(parameters, mesh);
    Damage<dim> damage(medium);
    State<dim> state(mesh, parameters.rock.is_porous());
    lay_initial_cracks(medium, state.ridge);
    state.phase_field = damage.relax(damage.bounds(mark_cracks(parameters, mesh, state.ridge)));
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

template void lay_initial_cracks(const Medium<2> &, Ridge<2> &);
template void lay_initial_cracks(const Medium<3> &, Ridge<3> &);
template State<2> make_initial_state(const Parameters &, Mesh<2> &);
template State<3> make_initial_state(const Parameters &, Mesh<3> &);
} // namespace duofrac
