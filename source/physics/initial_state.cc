#include <duofrac/base/errors.h>
#include <duofrac/mesh/refinement.h>
#include <duofrac/damage/damage.h>
#include <duofrac/physics/fine_zone.h>
#include <duofrac/flow/flow_domain.h>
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
    const int n = static_cast<int>(crack.radius / spacing), m = dim == 3 ? n : 0;
    for (int i = rank - n; i <= n; i += n_ranks)
      for (int j = -m; j <= m; ++j)
        if (i * i + j * j <= n * n)
          points.push_back(to_point<dim>(crack.centre) +
                           spacing * (i * along.front() + j * along.back()));
  }
  return points;
}

/// Whether the crack's plane cuts the cell, with the cell's centre inside the crack's rim.
template <int dim>
bool is_cut(const Element<dim> &element, const Crack &crack, const double h)
{
  const auto height = [&](const Point<dim> &x) { return crack.across_and_along(x).first; };
  PerCorner<dim> heights;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    heights[i] = height(element.cell->vertex(i));

  // A crack on a line of nodes takes the cells on one side, or those there are at a boundary.
  const double slack = 1e-6 * h;
  const bool touches = least(heights) < slack && greatest(heights) > -slack;
  bool takes_this_side = greatest(heights) > slack;
  for (const unsigned int f : element.cell->face_indices())
    takes_this_side |=
        element.cell->at_boundary(f) && std::abs(height(element.cell->face(f)->center())) < slack;
  return touches && takes_this_side &&
         crack.across_and_along(element.cell->center()).second.norm() <= crack.radius + slack;
}

/// The upper bound of the initial phase field: 0 on the cells that the cracks cut.
template <int dim>
BlockVector mark_cracks(const Parameters &parameters, const Mesh<dim> &mesh)
{
  Vector is_broken(mesh.layout());
  for (const Element<dim> &element : mesh.elements())
    for (const Crack &crack : parameters.initial_cracks.cracks)
      if (element.is_finest && is_cut(element, crack, mesh.finest_cell_size()))
        for (const unsigned int node : element.corners)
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
    state.phase_field = damage.relax(damage.bounds(mark_cracks(parameters, mesh)));
    state.solution.block(block::crack_pressure) = medium.initial_pore_pressure;
    state.update_ghosts();
    flow_domain::reset(medium, state);
    if (fine_zone::holds_band(medium, state))
      return state;
    const std::vector<Point<dim>> band = fine_zone::seeds(medium, state, state);
    seeds.insert(seeds.end(), band.begin(), band.end());
  }
  throw RunError("The mesh could not be fitted to the initial cracks.");
}

template State<2> make_initial_state(const Parameters &, Mesh<2> &);
template State<3> make_initial_state(const Parameters &, Mesh<3> &);
} // namespace duofrac
