#pragma once

#include <duofrac/base/vectors.h>
#include <duofrac/mesh/shape.h>

#include <deal.II/grid/tria.h>

namespace duofrac
{
/// A cell that this rank owns, with what the assembly loops need of it.
///
/// Where a corner is a hanging node, the node that it hangs from and that the cell lacks takes its
/// place in `nodes`. Reading and adding through an element thus needs no constraints.
template <int dim>
struct Element
{
  using Interpolation = PerCorner<dim, PerCorner<dim>>;

  /// The corner values of one component of a field.
  PerCorner<dim> values(const Vector &field, const unsigned int n_components = 1,
                        const unsigned int component = 0) const
  {
    PerCorner<dim> own;
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      own[j] = field.local_element(n_components * nodes[j] + component);
    return at_corners(own);
  }

  /// The share of one of the `nodes` in the value at a corner.
  double weight(const unsigned int corner, const unsigned int node) const
  {
    return hanging ? (*hanging)[corner][node] : corner == node ? 1 : 0;
  }

  /// From the values at `nodes`.
  PerCorner<dim> at_corners(const PerCorner<dim> &node_values) const
  {
    if (!hanging)
      return node_values;
    PerCorner<dim> result{};
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        result[i] += (*hanging)[i][j] * node_values[j];
    return result;
  }

  /// The inverse of at_corners(). The nodes behind edges are found first, and then those behind
  /// faces.
  template <typename Value>
  PerCorner<dim, Value> at_nodes(const PerCorner<dim, Value> &corner_values) const
  {
    PerCorner<dim, Value> result = corner_values;
    for (unsigned int sweep = 1; hanging && sweep < dim; ++sweep)
      for (unsigned int i = 0; i < n_corners<dim>; ++i) {
        Value missing = corner_values[i];
        for (unsigned int j = 0; j < n_corners<dim>; ++j)
          missing -= (*hanging)[i][j] * result[j];
        result[i] += missing / (*hanging)[i][i];
      }
    return result;
  }

  PerCorner<dim, Point<dim>> node_positions() const
  {
    PerCorner<dim, Point<dim>> vertices;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      vertices[i] = cell->vertex(i);
    return at_nodes(vertices);
  }

  PerCorner<dim, Tensor<1, dim>> vector_values(const Vector &field) const
  {
    PerCorner<dim, Tensor<1, dim>> vectors;
    for (unsigned int d = 0; d < dim; ++d) {
      const PerCorner<dim> component = values(field, dim, d);
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        vectors[i][d] = component[i];
    }
    return vectors;
  }

  /// The transpose of values(): adds integrals against the shape functions to a field.
  void add(const PerCorner<dim> &amounts, Vector &field, const unsigned int n_components = 1,
           const unsigned int component = 0) const
  {
    for (unsigned int j = 0; j < n_corners<dim>; ++j) {
      double &entry = field.local_element(n_components * nodes[j] + component);
      if (!hanging)
        entry += amounts[j];
      else
        for (unsigned int i = 0; i < n_corners<dim>; ++i)
          entry += (*hanging)[i][j] * amounts[i];
    }
  }

  void add(const PerCorner<dim, Tensor<1, dim>> &forces, Vector &field) const
  {
    for (unsigned int d = 0; d < dim; ++d) {
      PerCorner<dim> component;
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        component[i] = forces[i][d];
      add(component, field, dim, d);
    }
  }

  dealii::ArrayView<const unsigned int> node_view() const { return {nodes.data(), nodes.size()}; }

  Point<dim> gauss_point(const unsigned int q) const
  {
    Point<dim> point;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      point += shape->values[q][i] * cell->vertex(i);
    return point;
  }

  unsigned int index; ///< in Mesh::elements()
  typename dealii::Triangulation<dim>::active_cell_iterator cell;
  const Shape<dim> *shape;
  PerCorner<dim, unsigned int> corners; ///< local numbers of the nodes at the corners
  PerCorner<dim, unsigned int> nodes;   ///< those of the nodes that govern them
  const Interpolation *hanging;         ///< [corner][node]; null if the two are the same
  bool is_finest;
};

/// For each element, the integrals of a density against its shape functions.
template <int dim>
using CellAmounts = std::vector<PerCorner<dim>>;

/// Over all ranks. Collective.
template <std::size_t n>
double total(const std::vector<std::array<double, n>> &amounts, MPI_Comm communicator)
{
  double local = 0;
  for (const auto &cell : amounts)
    local += sum(cell);
  return MPI::sum(local, communicator);
}
} // namespace duofrac
