#include <duofrac/base/errors.h>
#include <duofrac/solvers/conjugate_gradients.h>
#include <duofrac/solvers/obstacle_problem.h>

namespace duofrac
{
unsigned int solve_obstacle_problem(const BlockMatrix &matrix, const BlockVector &load,
                                    const Bounds &bounds, const double tolerance, BlockVector &x)
{
  BlockVector residual, right_hand_side, diagonal;
  for (BlockVector *vector : {&residual, &right_hand_side, &diagonal})
    vector->reinit(x);
  matrix.get_diagonal(diagonal);

  ActiveSet active_set(bounds, x);
  constexpr double reduction = 1e-4;
  double last_step = std::numeric_limits<double>::infinity();
  for (unsigned int iteration = 0; iteration < 1000; ++iteration) {
    matrix.vmult(residual, x);
    residual -= load;
    // A settled band rests on its bound without pressing on it, and would be freed by rounding.
    BlockVector pulls = residual;
    for (unsigned int i = 0; i < x.locally_owned_size(); ++i)
      if (double &pull = pulls.block(0).local_element(i);
          std::abs(pull) < 0.05 * tolerance * diagonal.block(0).local_element(i))
        pull = 0;
    const unsigned int n_wrong = active_set.update(x, pulls);

    // Unknowns that rest on a bound without pressing on it may change sides for ever, to no effect.
    const double error = n_wrong == 0 ? reduction * last_step : 100 * last_step;
    if (error <= tolerance) {
      bounds.project(x);
      return iteration;
    }

    BlockVector previous = x;
    active_set.reduce(matrix, residual, x, right_hand_side);
    x.block(0) += solve_symmetric(matrix.block(0, 0), active_set.mask().block(0),
                                  right_hand_side.block(0), reduction);
    previous -= x;
    last_step = previous.linfty_norm();
  }
  throw ConvergenceFailure("the active set did not settle");
}
} // namespace duofrac
