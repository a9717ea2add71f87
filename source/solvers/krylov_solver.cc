#include <duofrac/base/errors.h>
#include <duofrac/solvers/krylov_solver.h>

#include <deal.II/lac/solver_gmres.h>

namespace duofrac
{
namespace
{
struct Operator
{
  std::function<void(BlockVector &, const BlockVector &)> vmult;
};
} // namespace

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
  const auto remove_weights = [&](BlockVector &result, const BlockVector &source) {
    for (unsigned int b = 0; b < source.n_blocks(); ++b)
      result.block(b).equ(1 / weights[b], source.block(b));
  };
  BlockVector unweighted;
  unweighted.reinit(x, true);
  bool is_first = true; // GMRES may begin with the product of x = 0
  const Operator weighted_matrix{[&](BlockVector &result, const BlockVector &source) {
    if (std::exchange(is_first, false) && source.all_zero()) {
      result = 0;
      return;
    }
    remove_weights(unweighted, source);
    preconditioner->multiply(result, unweighted);
    if (add_feedback)
      add_feedback(unweighted, result);
  }};
  const Operator weighted_inverse{[&](BlockVector &result, const BlockVector &source) {
    preconditioner->vmult(result, source);
    for_each_owned(result, [&](const unsigned int b, const unsigned int i) {
      result.block(b).local_element(i) *= mask.block(b).local_element(i) == 0 ? weights[b] : 0;
    });
  }};

  using Gmres = dealii::SolverGMRES<BlockVector>;
  Gmres gmres(control, Gmres::AdditionalData(100));
  if (least_eigenvalue != nullptr)
    gmres.connect_eigenvalues_slot([&](const std::vector<std::complex<double>> &values) {
      for (const std::complex<double> &value : values)
        *least_eigenvalue = std::min(*least_eigenvalue, value.real());
    });
  x = 0;
  try {
    gmres.solve(weighted_matrix, x, right_hand_side, weighted_inverse);
  } catch (const dealii::SolverControl::NoConvergence &) {
    return std::nullopt;
  }
  const double size = x.l2_norm();
  remove_weights(x, x);
  return size;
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
