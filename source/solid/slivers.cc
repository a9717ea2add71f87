#include <duofrac/solid/slivers.h>

namespace duofrac
{
template <int dim>
Slivers<dim>::Slivers(const Medium<dim> &medium, const State<dim> &state)
{
  if (state.n_colours() == 1)
    return;
  const auto is_loose = [&](const Element<dim> &element) {
    const std::vector<Facet<dim>> &facets = state.ridge.on(element);
    return !facets.empty() && !facets[0].is_mirrored && facets[0].is_loose();
  };
  const Vector is_on_face = medium.mesh.mark_nodes(is_loose);
  is_held = medium.mesh.mark_nodes([&](const Element<dim> &element) {
    return std::any_of(element.nodes.begin(), element.nodes.end(), [&](const unsigned int node) {
      return is_on_face.local_element(node) == 0;
    });
  });
  is_held->update_ghost_values();

  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!is_loose(element))
      continue;
    const double stiffness = medium.on(element).elasticity.plane_strain_modulus() / 12 *
                             std::pow(medium.mesh.finest_cell_size() / 4, dim - 2);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j) {
        if (i == j || !has(element.nodes[i]) || !has(element.nodes[j]) ||
            state.ridge.parts(element, i, j))
          continue;
        if (springs.empty() || springs.back().first != &element)
          springs.push_back({&element, {}});
        for (unsigned int d = 0; d < dim; ++d) {
          springs.back().second(i, i, d, d) += stiffness;
          springs.back().second(i, j, d, d) -= stiffness;
        }
      }
  }
}

template <int dim>
void Slivers<dim>::add_residual(const Vector &displacement, Vector &residual) const
{
  for (const auto &[element, matrix] : springs) {
    const PerCorner<dim, Tensor<1, dim>> u = element->vector_values(displacement);
    PerCorner<dim, Tensor<1, dim>> forces{};
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        forces[i] += matrix(i, j) * u[j];
    element->add(forces, residual);
  }
}

template <int dim>
void Slivers<dim>::add_jacobian(BlockMatrix &jacobian) const
{
  for (const auto &[element, matrix] : springs)
    matrix.add_to(jacobian, block::displacement, block::displacement, *element);
}

template class Slivers<2>;
template class Slivers<3>;
} // namespace duofrac
