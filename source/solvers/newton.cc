#include <duofrac/base/errors.h>
#include <duofrac/solvers/newton.h>

namespace duofrac
{
unsigned int solve_by_newton(NonlinearProblem &problem, const Bounds &bounds,
                             const unsigned int max_steps, BlockVector &x, BlockVector &residual,
                             const unsigned int min_steps)
{
  BlockVector right_hand_side, step;
  for (BlockVector *vector : {&residual, &right_hand_side, &step})
    vector->reinit(x);

  ActiveSet active_set(bounds, x);
  for (unsigned int n_steps = 0;; ++n_steps) {
    x.update_ghost_values();
    problem.compute_residual(x, residual);
    for (int halvings = 1; n_steps > 0 && halvings <= 4 && problem.has_overshot(residual);
         ++halvings) {
      x.add(-std::ldexp(1., -halvings), step);
      x.update_ghost_values();
      problem.compute_residual(x, residual);
    }
    if (!std::isfinite(residual.l1_norm()))
      throw ConvergenceFailure("the residual is not a number");
    active_set.update(x, residual);
    if (n_steps >= min_steps && problem.has_converged(x, step, residual)) {
      bounds.project(x);
      x.update_ghost_values();
      return n_steps;
    }
    if (n_steps == max_steps)
      throw ConvergenceFailure("Newton's method did not converge");

    active_set.reduce(problem.compute_jacobian(x), residual, x, right_hand_side);
    problem.compute_step(active_set.mask(), right_hand_side, step);
    x += step;
  }
}
} // namespace duofrac
