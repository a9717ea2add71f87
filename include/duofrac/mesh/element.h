#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/base/vectors.h>

#include <deal.II/grid/tria.h>

namespace duofrac
{
/// A cell has as many Gauss points as corners, and Gauss point q lies nearest to corner q.
template <int dim>
inline constexpr unsigned int n_corners = 1 << dim;

/// One value for each corner of a cell, or for each Gauss point.
template <int dim, typename Value = double>
using PerCorner = std::array<Value, n_corners<dim>>;

/// The Q1 shape functions of a cell, tabulated as [point][corner]. Cells that differ by a shift
/// share one table.
template <int dim>
struct Shape
{
  PerCorner<dim, PerCorner<dim>> values;
  PerCorner<dim, PerCorner<dim, Tensor<1, dim>>> gradients;
  PerCorner<dim> weights;

  /// The trapezoidal rule, on the corners. It turns a diffusion term into two-point fluxes, which
  /// never run against the pressure.
  PerCorner<dim, PerCorner<dim, Tensor<1, dim>>> corner_gradients;
  PerCorner<dim> corner_weights;

  /// The mean edge along each of the cell's own axes.
  std::array<Tensor<1, dim>, dim> edges;

  /// How far each edge reaches along a unit vector, or how much a field of that gradient changes.
  std::array<double, dim> spans(const Tensor<1, dim> &vector) const
  {
    std::array<double, dim> along;
    for (unsigned int d = 0; d < dim; ++d)
      along[d] = std::abs(edges[d] * vector);
    return along;
  }

  template <typename Value>
  Value value(const unsigned int q, const PerCorner<dim, Value> &at_corners) const
  {
    Value sum{};
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      sum += values[q][i] * at_corners[i];
    return sum;
  }

  Tensor<1, dim> gradient(const unsigned int q, const PerCorner<dim> &at_corners) const
  {
    return combine(gradients[q], at_corners);
  }

  Tensor<1, dim> corner_gradient(const unsigned int q, const PerCorner<dim> &at_corners) const
  {
    return combine(corner_gradients[q], at_corners);
  }

  SymmetricTensor<2, dim> strain(const unsigned int q,
                                 const PerCorner<dim, Tensor<1, dim>> &displacement) const
  {
    SymmetricTensor<2, dim> sum;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      sum += symmetric_product(displacement[i], gradients[q][i]);
    return sum;
  }

private:
  /// From differences, so that a large uniform pressure adds no rounding error.
  static Tensor<1, dim> combine(const PerCorner<dim, Tensor<1, dim>> &basis,
                                const PerCorner<dim> &at_corners)
  {
    Tensor<1, dim> sum;
    for (unsigned int i = 1; i < n_corners<dim>; ++i)
      sum += (at_corners[i] - at_corners[0]) * basis[i];
    return sum;
  }
};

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
    PerCorner<dim> at_nodes, at_corners{};
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      at_nodes[j] = field.local_element(n_components * nodes[j] + component);
    if (!hanging)
      return at_nodes;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        at_corners[i] += (*hanging)[i][j] * at_nodes[j];
    return at_corners;
  }

  PerCorner<dim, Tensor<1, dim>> vector_values(const Vector &field) const
  {
    PerCorner<dim, Tensor<1, dim>> at_corners;
    for (unsigned int d = 0; d < dim; ++d) {
      const PerCorner<dim> component = values(field, dim, d);
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        at_corners[i][d] = component[i];
    }
    return at_corners;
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

template <std::size_t n>
double sum(const std::array<double, n> &values)
{
  return std::accumulate(values.begin(), values.end(), 0.);
}

template <std::size_t n>
double mean(const std::array<double, n> &values)
{
  return sum(values) / n;
}

/// Over all ranks. Collective.
template <std::size_t n>
double total(const std::vector<std::array<double, n>> &amounts, MPI_Comm communicator)
{
  double local = 0;
  for (const auto &cell : amounts)
    local += sum(cell);
  return MPI::sum(local, communicator);
}

template <std::size_t n>
double least(const std::array<double, n> &values)
{
  return *std::min_element(values.begin(), values.end());
}

template <std::size_t n>
double greatest(const std::array<double, n> &values)
{
  return *std::max_element(values.begin(), values.end());
}
} // namespace duofrac
