#pragma once

#include <duofrac/solvers/nodal_matrix.h>
#include <duofrac/solvers/trilinos.h>

namespace duofrac
{
/// Conjugate gradients for a symmetric positive matrix with one unknown at each node. Those at
/// which `mask` is not zero stay at zero. All functions are collective.
class SymmetricSolver
{
public:
  /// The diagonal preconditions. If the free nodes form a thin strip, whose factors stay sparse,
  /// each rank factorises its part once the iterations have cost as much as that would.
  SymmetricSolver(const NodalMatrix &matrix, const Vector &mask, bool is_strip = false);

  /// Throws ConvergenceFailure.
  Vector solve(const Vector &right_hand_side, double reduction);

private:
  std::optional<Vector> iterate(const Vector &right_hand_side, double reduction,
                                unsigned int patience) const;

  /// Sets this rank's part of the product, and leaves the other entries of `result` as they are.
  /// Returns its part of source * A source.
  double multiply(Vector &result, const Vector &source) const;

  void factorize();

  const Layout layout;
  bool may_factorize;
  std::vector<unsigned int> nodes; ///< the free ones, of which this rank's own come first
  Sparsity couplings;              ///< between them, without the zeros
  std::vector<double> values;      ///< of the couplings
  std::vector<double> scales;      ///< the inverse diagonal, at its own
  std::unique_ptr<trilinos::Inverse> factors;
};
} // namespace duofrac
