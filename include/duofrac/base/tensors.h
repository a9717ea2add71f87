#pragma once

#include <deal.II/base/point.h>
#include <deal.II/base/symmetric_tensor.h>

namespace duofrac
{
using dealii::Point;
using dealii::SymmetricTensor;
using dealii::Tensor;

/// The translations and the rotations.
template <int dim>
inline constexpr int n_rigid_motions = dim *(dim + 1) / 2;

template <int dim>
SymmetricTensor<2, dim> identity()
{
  return dealii::unit_symmetric_tensor<dim>();
}

/// (a b^T + b a^T) / 2
template <int dim>
inline SymmetricTensor<2, dim> symmetric_product(const Tensor<1, dim> &a, const Tensor<1, dim> &b)
{
  SymmetricTensor<2, dim> product;
  for (unsigned int i = 0; i < dim; ++i)
    for (unsigned int j = i; j < dim; ++j)
      product[i][j] = (a[i] * b[j] + a[j] * b[i]) / 2;
  return product;
}

/// What is left of a vector without its part along the unit vector n.
template <int dim>
inline Tensor<1, dim> perpendicular_part(const Tensor<1, dim> &vector, const Tensor<1, dim> &n)
{
  return vector - (vector * n) * n;
}

/// Eigenvalues, the largest first, each with its unit eigenvector.
template <int dim>
using PrincipalAxes = std::array<std::pair<double, Tensor<1, dim>>, dim>;

inline PrincipalAxes<2> principal_axes(const SymmetricTensor<2, 2> &t)
{
  // Mohr's circle, which is several times faster than deal.II's iteration.
  const double centre = (t[0][0] + t[1][1]) / 2, offset = (t[0][0] - t[1][1]) / 2;
  const double radius = std::sqrt(offset * offset + t[0][1] * t[0][1]);
  Tensor<1, 2> axis({1., 0.});
  if (radius > 0) {
    axis = offset >= 0 ? Tensor<1, 2>({radius + offset, t[0][1]})
                       : Tensor<1, 2>({t[0][1], radius - offset});
    axis /= axis.norm();
  }
  return {{{centre + radius, axis}, {centre - radius, Tensor<1, 2>({-axis[1], axis[0]})}}};
}

PrincipalAxes<3> principal_axes(const SymmetricTensor<2, 3> &t);

/// Unit vectors that complete the unit vector n to an orthogonal basis.
inline std::array<Tensor<1, 2>, 1> tangents_of(const Tensor<1, 2> &n)
{
  return {{cross_product_2d(n)}};
}

std::array<Tensor<1, 3>, 2> tangents_of(const Tensor<1, 3> &n);

/// Coordinates that `numbers` lacks are zero.
template <int dim>
Point<dim> to_point(const std::vector<double> &numbers)
{
  Point<dim> point;
  for (unsigned int d = 0; d < dim && d < numbers.size(); ++d)
    point[d] = numbers[d];
  return point;
}

/// The last coordinate is the height.
template <int dim>
Tensor<1, dim> upward(const double length)
{
  Tensor<1, dim> vector;
  vector[dim - 1] = length;
  return vector;
}

template <int dim>
std::vector<double> to_coordinates(const Point<dim> &point)
{
  std::vector<double> numbers(dim);
  for (unsigned int d = 0; d < dim; ++d)
    numbers[d] = point[d];
  return numbers;
}
} // namespace duofrac
