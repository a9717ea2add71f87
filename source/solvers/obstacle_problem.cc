#include <duofrac/base/errors.h>
#include <duofrac/solvers/conjugate_gradients.h>
#include <duofrac/solvers/obstacle_problem.h>

namespace duofrac
{
namespace
{
/// As far as the bounds allow it. Collective.
double largest_jacobi_step(const BlockVector &residual, const BlockVector &diagonal,
                           const Bounds &bounds, const BlockVector &x)
{
  double largest = 0;
  for (unsigned int i = 0; i < x.locally_owned_size(); ++i) {
    const auto at = [&](const BlockVector &vector) { return vector.block(0).local_element(i); };
    const double next = at(diagonal) > 0 ? at(x) - at(residual) / at(diagonal) : at(x);
    largest =
        std::max(largest, std::abs(std::clamp(next, at(bounds.lower), at(bounds.upper)) - at(x)));
  }
  return MPI::max(largest, x.block(0).get_mpi_communicator());
}
} // namespace

unsigned int solve_obstacle_problem(const BlockMatrix &matrix, const BlockVector &load,
                                    const Bounds &bounds, const double tolerance, BlockVector &x)
{
  BlockVector residual, right_hand_side, diagonal;
  for (BlockVector *vector : {&residual, &right_hand_side, &diagonal})
    vector->reinit(x);
  matrix.get_diagonal(diagonal);

  ActiveSet active_set(bounds, x);
  double reduction = 1, last_step = std::numeric_limits<double>::infinity();
  for (unsigned int iteration = 0; iteration < 1000; ++iteration) {
    matrix.vmult(residual, x);
    residual -= load;

    if (iteration == 0 && largest_jacobi_step(residual, diagonal, bounds, x) < 0.01 * tolerance) {
      bounds.project(x);
      return 0;
    }

    // A settled band rests on its bound without pressing on it, and would be freed by rounding.
    for (unsigned int i = 0; i < x.locally_owned_size(); ++i)
      if (double &pull = residual.block(0).local_element(i);
          active_set.is_pinned(0, i) &&
          std::abs(pull) < 0.05 * tolerance * diagonal.block(0).local_element(i))
        pull = 0;
    const unsigned int n_wrong = active_set.update(x, residual);

    // Unknowns that rest on a bound may still change sides for ever, to no effect.
    const double error = n_wrong == 0 ? reduction * last_step : 100 * last_step;
    if (error <= tolerance) {
      bounds.project(x);
      return iteration;
    }

    // The step is expected to be some ten times that of Jacobi's method.
    BlockVector previous = x;
    active_set.reduce(matrix, residual, x, right_hand_side);
    double jacobi_step = 0;
    for (unsigned int i = 0; i < x.locally_owned_size(); ++i)
      if (const double force = right_hand_side.block(0).local_element(i); force != 0)
        jacobi_step = std::max(jacobi_step, std::abs(force) / diagonal.block(0).local_element(i));
    jacobi_step = MPI::max(jacobi_step, x.block(0).get_mpi_communicator());
    reduction = std::clamp(0.03 * tolerance / jacobi_step, 1e-4, 0.1);
    x.block(0) += SymmetricSolver(matrix.block(0, 0), active_set.mask().block(0))
                      .solve(right_hand_side.block(0), reduction);
    previous -= x;
    last_step = previous.linfty_norm();
  }
  throw ConvergenceFailure("the active set did not settle");
}
} // namespace duofrac
