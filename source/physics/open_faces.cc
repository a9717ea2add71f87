#include <duofrac/fields/cut_cell.h>
#include <duofrac/physics/open_faces.h>
#include <duofrac/solid/slivers.h>
#include <duofrac/solvers/preconditioner.h>

namespace duofrac
{
namespace
{
/// Whether nothing ties the faces together, or next to nothing.
template <int dim>
bool stands_open(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element)
{
  const CellFields<dim> cell(medium, state, element);
  if (!cell.facets[0].is_fixed || cell.facets.size() > 1)
    return false;
  unsigned int n_open = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    if (const CrackResponse<dim> response = cell.response(q);
        response.openness > 0.5 && response.content > 0)
      ++n_open;
  const std::optional<Friction> friction = CutCell<dim>(cell).friction(cell.facets[0]);
  return friction ? n_open == n_corners<dim> && friction->cohesion == 0 : n_open > 0;
}

/// The multigrid drops the stiffness between nodes with different side numbers, as a crack does.
/// But the rock between two cracks has the numbers of both, so where they touch they are set to 0.
template <int dim>
void clear_joined_sides(const Mesh<dim> &mesh, const Ridge<dim> &ridge, std::vector<int> &sides)
{
  Vector is_joined(mesh.layout());
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim> && sides[element.nodes[i]] != 0; ++j)
        if (const int other = sides[element.nodes[j]];
            other != 0 && other != sides[element.nodes[i]] && !ridge.parts(element, i, j))
          is_joined.local_element(element.nodes[i]) = 1;
  is_joined.compress(dealii::VectorOperation::add);
  is_joined.update_ghost_values();
  for (unsigned int node = 0; node < sides.size(); ++node)
    if (is_joined.local_element(node) > 0 && sides[node] != side_of_slivers)
      sides[node] = 0;
}
} // namespace

template <int dim>
std::vector<int> find_open_faces(const Medium<dim> &medium, const State<dim> &state)
{
  enum { level, crack, n_cells, n_shut, width };
  Vector sums(medium.mesh.layout(width));
  for (const Element<dim> &element : medium.mesh.elements())
    if (medium.opens_on_ridge && state.ridge.cuts(element) &&
        !state.ridge.on(element)[0].is_mirrored) {
      const Facet<dim> &facet = state.ridge.on(element)[0];
      const bool is_open = stands_open(medium, state, element);
      for (unsigned int i = 0; i < n_corners<dim>; ++i) {
        double *at_node = &sums.local_element(width * element.nodes[i]);
        at_node[level] += facet.levels[i];
        at_node[crack] += facet.crack + 1;
        at_node[n_cells] += 1;
        at_node[n_shut] += is_open ? 0 : 1;
      }
    }
  sums.compress(dealii::VectorOperation::add);
  sums.update_ghost_values();
  const Slivers<dim> slivers(medium, state);
  std::vector<int> sides(medium.graph.n_rows());
  for (unsigned int i = 0; i < sides.size(); ++i)
    if (const double *at_node = &sums.local_element(width * i);
        at_node[n_shut] == 0 && at_node[level] != 0)
      sides[i] =
          slivers.has(i)
              ? side_of_slivers
              : static_cast<int>(std::copysign(at_node[crack] / at_node[n_cells], at_node[level]));
  clear_joined_sides(medium.mesh, state.ridge, sides);
  return sides;
}

template std::vector<int> find_open_faces(const Medium<2> &, const State<2> &);
template std::vector<int> find_open_faces(const Medium<3> &, const State<3> &);
} // namespace duofrac
