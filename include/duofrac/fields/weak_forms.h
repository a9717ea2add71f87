#pragma once

#include <duofrac/fields/cell_matrix.h>

/// The terms that the discrete problems are made of, each at one quadrature point q.
namespace duofrac::weak_form
{
/// (density, N_i)
template <int dim>
void add_density(const Shape<dim> &shape, const unsigned int q, const double density,
                 PerCorner<dim> &amounts)
{
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    amounts[i] += shape.weights[q] * density * shape.values[q][i];
}

/// (coefficient N_j, N_i)
template <int dim>
void add_mass(const Shape<dim> &shape, const unsigned int q, const double coefficient,
              CellMatrix<dim> &matrix)
{
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      matrix(i, j) += shape.weights[q] * coefficient * shape.values[q][i] * shape.values[q][j];
}

/// (coefficient, N_i) on the diagonal
template <int dim>
void add_lumped_mass(const Shape<dim> &shape, const unsigned int q, const double coefficient,
                     CellMatrix<dim> &matrix)
{
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    matrix(i, i) += shape.weights[q] * coefficient * shape.values[q][i];
}

/// (coefficient grad N_j, grad N_i), for a scalar or a tensor and the gradients of either rule.
template <int dim, typename Coefficient>
void add_diffusion(const PerCorner<dim, Tensor<1, dim>> &gradients,
                   const Coefficient &weighted_coefficient, CellMatrix<dim> &matrix)
{
  for (unsigned int j = 0; j < n_corners<dim>; ++j) {
    const Tensor<1, dim> flux = weighted_coefficient * gradients[j];
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      matrix(i, j) += flux * gradients[i];
  }
}

/// (tangent : eps(N_j), eps(N_i))
template <int dim>
void add_stiffness(const Shape<dim> &shape, const unsigned int q,
                   const SymmetricTensor<4, dim> &tangent, CellMatrix<dim, dim, dim> &matrix)
{
  // Plain rows over all trial functions, which the compiler vectorises.
  constexpr unsigned int n = dim * n_corners<dim>;
  std::array<std::array<std::array<double, n>, dim>, dim> stress;
  for (unsigned int a = 0; a < dim; ++a)
    for (unsigned int c = a; c < dim; ++c) {
      Tensor<2, dim> response;
      for (unsigned int b = 0; b < dim; ++b)
        for (unsigned int d = 0; d < dim; ++d)
          response[b][d] = shape.weights[q] * tangent[a][c][b][d];
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        for (unsigned int b = 0; b < dim; ++b)
          stress[a][c][dim * j + b] = response[b] * shape.gradients[q][j];
      stress[c][a] = stress[a][c];
    }
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    const Tensor<1, dim> gradient = shape.gradients[q][i];
    for (unsigned int a = 0; a < dim; ++a) {
      double *row = &matrix(i, 0, a, 0);
#pragma GCC unroll 1
      for (unsigned int k = 0; k < n; ++k)
        for (unsigned int c = 0; c < dim; ++c)
          row[k] += gradient[c] * stress[a][c][k];
    }
  }
}

/// (modulus mean(div N_j), mean(div N_i)), over the whole cell
template <int dim>
void add_mean_dilatation(const Shape<dim> &shape, const double modulus,
                         CellMatrix<dim, dim, dim> &matrix)
{
  const double factor = modulus * sum(shape.weights);
  for (unsigned int i = 0; i < dim * n_corners<dim> && modulus != 0; ++i)
    for (unsigned int j = 0; j < dim * n_corners<dim>; ++j)
      matrix(i / dim, j / dim, i % dim, j % dim) +=
          factor * shape.mean_gradients[i / dim][i % dim] * shape.mean_gradients[j / dim][j % dim];
}

/// factor test_i trial_j, for test values that hold the quadrature weight.
template <int dim>
void add_dyad(const double factor, const PerCorner<dim> &test, const PerCorner<dim> &trial,
              CellMatrix<dim> &matrix)
{
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      matrix(i, j) += factor * test[i] * trial[j];
}

/// (tensor : eps(N_j)) test_i, for test values that hold the quadrature weight.
template <int dim>
void add_dilation(const Shape<dim> &shape, const unsigned int q,
                  const SymmetricTensor<2, dim> &tensor, const PerCorner<dim> &test,
                  CellMatrix<dim, 1, dim> &matrix)
{
  for (unsigned int j = 0; j < n_corners<dim>; ++j) {
    const Tensor<1, dim> change = tensor * shape.gradients[q][j];
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int b = 0; b < dim; ++b)
        matrix(i, j, 0, b) += test[i] * change[b];
  }
}

/// The shape functions as test values.
template <int dim>
PerCorner<dim> test_values(const Shape<dim> &shape, const unsigned int q)
{
  PerCorner<dim> test{};
  add_density(shape, q, 1., test);
  return test;
}
} // namespace duofrac::weak_form
