#pragma once

#include <duofrac/solvers/active_set.h>

namespace duofrac
{
/// Minimises x . A x / 2 - b . x within the bounds, starting from x, to about `tolerance` in each
/// unknown. A is one well-conditioned block. Returns the
/// number of linear solves, or throws ConvergenceFailure.
unsigned int solve_obstacle_problem(const BlockMatrix &matrix, const BlockVector &load,
                                    const Bounds &bounds, double tolerance, BlockVector &x);
} // namespace duofrac
