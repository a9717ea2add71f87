#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/mesh/per_corner.h>

#include <deal.II/fe/fe.h>
#include <deal.II/grid/tria.h>

namespace duofrac
{
/// The Q1 shape functions of a cell, tabulated as [point][corner]. Cells that differ by a shift
/// share one table.
template <int dim>
struct Shape
{
  static Shape of(const typename dealii::Triangulation<dim>::cell_iterator &cell,
                  const dealii::FiniteElement<dim> &fe);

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
    return strain_by(gradients[q], displacement);
  }

  /// These two are over the Gauss points.
  Tensor<1, dim> mean_gradient(const PerCorner<dim> &at_corners) const
  {
    return combine(mean_gradients, at_corners);
  }

  SymmetricTensor<2, dim> mean_strain(const PerCorner<dim, Tensor<1, dim>> &displacement) const
  {
    return strain_by(mean_gradients, displacement);
  }

  PerCorner<dim, Tensor<1, dim>> mean_gradients;

private:
  static SymmetricTensor<2, dim> strain_by(const PerCorner<dim, Tensor<1, dim>> &basis,
                                           const PerCorner<dim, Tensor<1, dim>> &displacement)
  {
    Tensor<2, dim> sum;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int d = 0; d < dim; ++d)
        sum[d] += displacement[i][d] * basis[i];
    return symmetrize(sum);
  }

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
} // namespace duofrac
