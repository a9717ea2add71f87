#pragma once

#include <duofrac/solvers/active_set.h>

namespace duofrac
{
/// A system r(x) = 0, as Newton's method sees it. The ghost entries of x are up to date.
class NonlinearProblem
{
public:
  virtual ~NonlinearProblem() = default;

  virtual void compute_residual(const BlockVector &x, BlockVector &residual) = 0;
  virtual const BlockMatrix &compute_jacobian(const BlockVector &x) = 0;

  /// Solves with the last Jacobian, for the unknowns at which `mask` is zero.
  virtual void compute_step(const BlockVector &mask, const BlockVector &right_hand_side,
                            BlockVector &step) = 0;

  /// Whether the last step has left so large a residual that half of it is to be taken back.
  virtual bool has_overshot(const BlockVector & /*residual*/) { return false; }

  virtual bool has_converged(const BlockVector &x, const BlockVector &last_step,
                             const BlockVector &residual) = 0;
};

/// The semismooth Newton method: each step also updates the active set. On return `residual` holds
/// the reactions of the bounds. Returns the number of steps, or throws ConvergenceFailure.
unsigned int solve_by_newton(NonlinearProblem &problem, const Bounds &bounds,
                             unsigned int max_steps, BlockVector &x, BlockVector &residual,
                             unsigned int min_steps = 1);
} // namespace duofrac
