#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/open_faces.h>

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
        response.is_open && response.content > 0)
      ++n_open;
  const std::optional<Friction> friction = cell.friction(cell.facets[0]);
  return friction ? n_open == n_corners<dim> && friction->cohesion == 0 : n_open > 0;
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
  std::vector<int> sides(medium.graph.n_rows());
  for (unsigned int i = 0; i < sides.size(); ++i)
    if (const double *at_node = &sums.local_element(width * i);
        at_node[n_shut] == 0 && at_node[level] != 0)
      sides[i] = static_cast<int>(std::copysign(at_node[crack] / at_node[n_cells], at_node[level]));
  return sides;
}

template <int dim>
BlockVector tether_splinters(const Medium<dim> &medium, const State<dim> &state, const double share)
{
  const Vector is_held = medium.mesh.mark_nodes([&](const Element<dim> &element) {
    const std::vector<Facet<dim>> &facets = state.ridge.on(element);
    return facets.empty() || facets[0].is_mirrored || !facets[0].is_loose();
  });
  const double stiffness =
      share * medium.stiffest_modulus * std::pow(medium.mesh.finest_cell_size(), dim - 2);
  BlockVector springs;
  springs.reinit(state.solution);
  for (unsigned int i = 0; i < dim * is_held.locally_owned_size(); ++i)
    if (is_held.local_element(i / dim) == 0)
      springs.block(block::displacement).local_element(i) = stiffness;
  return springs;
}

template std::vector<int> find_open_faces(const Medium<2> &, const State<2> &);
template std::vector<int> find_open_faces(const Medium<3> &, const State<3> &);
template BlockVector tether_splinters(const Medium<2> &, const State<2> &, double);
template BlockVector tether_splinters(const Medium<3> &, const State<3> &, double);
} // namespace duofrac
