#pragma once

#include <duofrac/solvers/float_matrix.h>
#include <duofrac/solvers/halo.h>

namespace duofrac
{
/// One level of multigrid, with `n` unknowns at each node: its matrix, and Jacobi's smoother on
/// the nodes' blocks. That does the same on any number of ranks. All functions are collective.
///
/// The ghosts of the solution and the load are kept up to date. A rank smooths them as their owner
/// does, which spares an exchange.
template <int n>
class MultigridLevel
{
public:
  /// Each row of `matrix` begins on the diagonal, and holds what this rank adds.
  MultigridLevel(Layout nodes, FloatMatrix<n, n> matrix);

  /// After the matrix has changed. Unknowns at which `is_held` is not zero stay at zero.
  void invert_diagonal(const Vector *is_held = nullptr);

  void choose_damping();

  /// Leaves this rank's part of A times the solution in `product`.
  void multiply() const { matrix.multiply(solution.data(), product.data()); }

  /// Improves `solution` as that of A x = `load`, or starts it from zero.
  void smooth(bool from_zero) const;

  const Layout nodes;
  const Halo halo;
  FloatMatrix<n, n> matrix;

  /// By columns, for each node, ghosts included. It is zero for an unknown that is held or has no
  /// stiffness.
  std::vector<FloatBlock<n, n>> inverse_diagonal;

  double damping = 0; ///< of a step of Jacobi's method
  mutable FloatVector<n> solution, load, product;

private:
  Lanes<n> divide(unsigned int node, const Lanes<n> &force) const;

  /// The blocks that were last inverted, most of which never change. A minus marks a held unknown.
  std::vector<FloatBlock<n, n>> diagonal;
};
} // namespace duofrac
