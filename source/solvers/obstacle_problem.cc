#include <duofrac/base/errors.h>
#include <duofrac/solvers/conjugate_gradients.h>
#include <duofrac/solvers/obstacle_problem.h>

namespace duofrac
{
unsigned int solve_obstacle_problem(const BlockMatrix &matrix, const BlockVector &load,
                                    const Bounds &bounds, const double tolerance, BlockVector &x,
                                    BlockMatrix &work)
{
  BlockVector residual, right_hand_side, step;
  for (BlockVector *vector : {&residual, &right_hand_side, &step})
    vector->reinit(x);

  ActiveSet active_set(bounds, x);
  constexpr double reduction = 1e-4;
  double last_step = std::numeric_limits<double>::infinity();
  for (unsigned int iteration = 0; iteration < 1000; ++iteration) {
    matrix.vmult(residual, x);
    residual -= load;
    const unsigned int n_wrong = active_set.update(x, residual);

    // Unknowns that rest on a bound without pressing on it may change sides for ever, to no effect.
    const double error = n_wrong == 0 ? reduction * last_step : 100 * last_step;
    if (error <= tolerance) {
      bounds.project(x);
      return iteration;
    }

    work.copy_values(matrix);
    BlockVector previous = x;
    active_set.reduce(work, residual, x, right_hand_side);
    step = 0;
    solve_symmetric(work.block(0, 0), step.block(0), right_hand_side.block(0), reduction);
    x += step;
    previous -= x;
    last_step = previous.linfty_norm();
  }
  throw ConvergenceFailure("the active set did not settle");
}
} // namespace duofrac
