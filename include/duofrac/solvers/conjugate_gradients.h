#pragma once

#include <duofrac/solvers/multigrid.h>

namespace duofrac
{
/// Solves a symmetric positive definite system from x, until the residual has fallen by
/// `reduction`. Without a multigrid cycle the diagonal preconditions. Throws ConvergenceFailure.
void solve_symmetric(const SparseMatrix &matrix, Vector &x, const Vector &right_hand_side,
                     double reduction, const Multigrid *multigrid = nullptr);
} // namespace duofrac
