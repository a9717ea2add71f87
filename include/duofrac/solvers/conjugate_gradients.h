#pragma once

#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// Solves with a symmetric positive definite matrix of one scalar block, until the residual has
/// fallen by `reduction`. Unknowns at which `mask` is not zero come out as zero. The diagonal
/// preconditions. Throws ConvergenceFailure.
Vector solve_symmetric(const NodalMatrix &matrix, const Vector &mask, const Vector &right_hand_side,
                       double reduction);
} // namespace duofrac
