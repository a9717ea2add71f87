#include <duofrac/base/errors.h>
#include <duofrac/solvers/gmres.h>
#include <duofrac/solvers/krylov_solver.h>

namespace duofrac
{
KrylovSolver::KrylovSolver(std::unique_ptr<Preconditioner> preconditioner,
                           std::vector<double> weights)
    : preconditioner(std::move(preconditioner)), weights(std::move(weights))
{
}

std::optional<double> KrylovSolver::iterate(const BlockVector &mask,
                                            const BlockVector &right_hand_side,
                                            dealii::SolverControl &control, BlockVector &x,
                                            const Feedback &add_feedback,
                                            double *least_eigenvalue) const
{
  // GMRES sees only the free unknowns, times their weights.
  std::vector<std::vector<unsigned int>> free(mask.n_blocks());
  std::size_t n_free = 0;
  for_each_owned(mask, [&](const unsigned int b, const unsigned int i) {
    if (mask.block(b).local_element(i) == 0) {
      free[b].push_back(i);
      ++n_free;
    }
  });
  BlockVector product, correction;
  product.reinit(x, true);
  correction.reinit(x, true);
  const auto precondition = [&](const BlockVector &source) {
    preconditioner->vmult(correction, source);
    OwnEntries weighted(n_free);
    double *next = weighted.data();
    for (unsigned int b = 0; b < free.size(); ++b)
      for (const unsigned int i : free[b])
        *next++ = weights[b] * correction.block(b).local_element(i);
    return weighted;
  };
  const auto set_x = [&](const OwnEntries &weighted) {
    const double *next = weighted.data();
    for (unsigned int b = 0; b < free.size(); ++b) {
      const double factor = 1 / weights[b];
      for (const unsigned int i : free[b])
        x.block(b).local_element(i) = factor * *next++;
    }
  };
  const auto times_matrix = [&](const OwnEntries &weighted) {
    set_x(weighted);
    preconditioner->multiply(product, x);
    if (add_feedback)
      add_feedback(x, product);
    return precondition(product);
  };

  x = 0;
  MPI_Comm communicator = x.block(0).get_mpi_communicator();
  const std::optional<OwnEntries> solution = solve_by_gmres(
      times_matrix, precondition(right_hand_side), control, communicator, least_eigenvalue);
  if (!solution)
    return std::nullopt;
  set_x(*solution);
  return norm_of(*solution, communicator);
}

unsigned int KrylovSolver::solve(const LinearSystem &system, const BlockVector &right_hand_side,
                                 const double reduction, BlockVector &x)
{
  const bool is_new = std::exchange(must_renew, true);
  preconditioner->update(system, is_new);

  const double digits = -std::log10(reduction), cost = preconditioner->renewal_cost();
  const double patience = is_new ? 500 : best_iterations_per_digit * digits + cost;
  dealii::ReductionControl control(static_cast<unsigned int>(patience), 0, reduction, false, false);
  const std::optional<double> size = iterate(system.mask, right_hand_side, control, x);
  if (is_new && !size)
    throw ConvergenceFailure("GMRES did not converge");

  // The first residual should be about as large as the solution. Where the preconditioner inflates
  // it, its reduction says nothing of the error.
  if (!is_new && (!size || control.initial_value() > 10 * *size))
    return control.last_step() + solve(system, right_hand_side, reduction, x);

  if (control.last_value() > std::min(100 * reduction, 0.1) * *size && *size > 0) {
    dealii::SolverControl tighter(500, reduction * *size, false, false);
    if (!iterate(system.mask, right_hand_side, tighter, x))
      throw ConvergenceFailure("GMRES did not converge");
    return control.last_step() + tighter.last_step();
  }

  const unsigned int iterations = control.last_step();
  if (is_new || iterations < best_iterations_per_digit * digits)
    best_iterations_per_digit = std::max(iterations / digits, 1.);
  wasted_iterations =
      is_new ? 0 : wasted_iterations + iterations - best_iterations_per_digit * digits;
  must_renew = wasted_iterations >= cost;
  return iterations;
}

/// The feedback costs iterations of its own, so these say nothing of the preconditioner's age.
KrylovSolver::Attempt KrylovSolver::solve_with_feedback(const LinearSystem &system,
                                                        const Feedback &add_feedback,
                                                        const BlockVector &right_hand_side,
                                                        const double reduction, BlockVector &x)
{
  preconditioner->update(system, must_renew);
  if (must_renew && preconditioner->renewal_cost() > 0) {
    must_renew = false;
    wasted_iterations = 0;
  }
  dealii::ReductionControl control(90, 0, reduction, false, false);
  double least_eigenvalue = 1;
  const bool has_converged =
      iterate(system.mask, right_hand_side, control, x, add_feedback, &least_eigenvalue)
          .has_value();
  return {control.last_step(), has_converged, least_eigenvalue};
}
} // namespace duofrac
