#pragma once

#include <duofrac/solvers/preconditioner.h>

#include <deal.II/lac/solver_control.h>

#include <optional>

namespace duofrac
{
/// GMRES for a sequence of similar matrices. It keeps the preconditioner until the iterations that
/// its age has cost would have paid for a new one.
///
/// The preconditioner acts from the left, so that the norm which GMRES reduces is nearly that of
/// the error. Residuals of force and of fluid volume could not be compared.
class KrylovSolver
{
public:
  /// `weights` turn the unknowns of each block into a common unit.
  KrylovSolver(std::unique_ptr<Preconditioner> preconditioner, std::vector<double> weights);

  /// Returns the number of iterations, or throws ConvergenceFailure.
  unsigned int solve(const LinearSystem &system, const BlockVector &right_hand_side,
                     double reduction, BlockVector &x);

  /// Adds a product to `result`, as add_feedback(source, result). Collective.
  using Feedback = std::function<void(const BlockVector &, BlockVector &)>;

  struct Attempt
  {
    unsigned int iterations;
    bool has_converged;
    double least_eigenvalue; ///< the least real part that GMRES met, after preconditioning
  };

  /// Solves with the sum of the matrix and a term of low rank, which the preconditioner ignores.
  Attempt solve_with_feedback(const LinearSystem &system, const Feedback &add_feedback,
                              const BlockVector &right_hand_side, double reduction, BlockVector &x);

  /// The next solve builds a new preconditioner.
  void forget() { must_renew = true; }

private:
  /// Returns the weighted norm of the solution, if GMRES converged.
  std::optional<double> iterate(const BlockVector &mask, const BlockVector &right_hand_side,
                                dealii::SolverControl &control, BlockVector &x,
                                const Feedback &add_feedback = {},
                                double *least_eigenvalue = nullptr) const;

  std::unique_ptr<Preconditioner> preconditioner;
  std::vector<double> weights;
  bool must_renew = true;
  double best_iterations_per_digit = 0, wasted_iterations = 0;
};
} // namespace duofrac
