#pragma once

#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// Solves a symmetric positive definite system from x, until the residual has fallen by
/// `reduction`. The diagonal preconditions. Throws ConvergenceFailure.
void solve_symmetric(const SparseMatrix &matrix, Vector &x, const Vector &right_hand_side,
                     double reduction);
} // namespace duofrac
