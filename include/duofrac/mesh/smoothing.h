#pragma once

#include <duofrac/mesh/mesh.h>

namespace duofrac
{
/// Smooths `n` values on each of the given cells over about `radius`, by spreading them to the
/// nodes and back. What reaches the rim of the cells is lost, so only ratios mean anything.
/// Returns the last sums at the nodes. Collective.
template <int dim, std::size_t n>
Vector smooth(const Mesh<dim> &mesh, const std::vector<const Element<dim> *> &cells,
              const double radius, std::vector<std::array<double, n>> &values)
{
  // Each sweep adds h^2 / 2 to the variance.
  const long n_sweeps = std::lround(2 * std::pow(radius / mesh.finest_cell_size(), 2));
  Vector at_nodes(mesh.layout(n));
  for (long sweep = 0; sweep < n_sweeps; ++sweep) {
    at_nodes = 0;
    for (std::size_t c = 0; c < cells.size(); ++c)
      for (const unsigned int node : cells[c]->nodes)
        for (std::size_t k = 0; k < n; ++k)
          at_nodes.local_element(n * node + k) += values[c][k];
    at_nodes.compress(dealii::VectorOperation::add);
    at_nodes.update_ghost_values();
    for (std::size_t c = 0; c < cells.size(); ++c) {
      std::array<double, n> mean{};
      for (const unsigned int node : cells[c]->nodes)
        for (std::size_t k = 0; k < n; ++k)
          mean[k] += at_nodes.local_element(n * node + k) / (n_corners<dim> * n_corners<dim>);
      values[c] = mean;
    }
  }
  return at_nodes;
}
} // namespace duofrac
