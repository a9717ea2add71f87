#pragma once

#include <duofrac/physics/effort.h>
#include <duofrac/physics/hydromechanical_system.h>
#include <duofrac/solvers/krylov_solver.h>
#include <duofrac/solvers/newton.h>

namespace duofrac
{
/// Solves for the displacement and both pressures at a fixed phase field.
template <int dim>
class Hydromechanics : private NonlinearProblem
{
public:
  /// Works on `state`, the end of the step that begins at `start`. Both must outlive this object.
  Hydromechanics(const Medium<dim> &medium, const State<dim> &start, State<dim> &state,
                 Effort &effort);

  /// A rough solve serves a staggered iteration, and mostly takes one Newton step.
  enum class Accuracy { rough, full };

  /// Throws ConvergenceFailure.
  void solve(Accuracy accuracy);

  /// After a full solve: records where the fluid is.
  void close_step() { system.close_step(start, reactions, state); }

private:
  struct Tolerances
  {
    double step;         ///< of the displacement, relative to its largest value
    double local_fluid;  ///< the imbalances of all nodes, relative to the fluid in play
    double global_fluid; ///< their sum
    double linear;       ///< the reduction in each linear solve
  };

  void compute_residual(const BlockVector &x, BlockVector &residual) override;
  BlockMatrix &compute_jacobian(const BlockVector &x) override;
  void compute_step(const BlockVector &mask, const BlockVector &right_hand_side,
                    BlockVector &step) override;
  bool has_converged(const BlockVector &x, const BlockVector &last_step,
                     const BlockVector &residual, const BlockVector &mask) override;

  /// The fluid that the free nodes fail to balance, relative to the fluid in play.
  struct Imbalance
  {
    double local, global;
  };
  Imbalance measure_imbalance(const BlockVector &residual, const BlockVector &mask) const;

  const Medium<dim> &medium;
  const State<dim> &start;
  State<dim> &state;
  Effort &effort;

  HydromechanicalSystem<dim> system;
  KrylovSolver linear_solver;
  Tolerances tolerances{};
  Linearization linearization = Linearization::exact;
  const BlockMatrix *jacobian = nullptr;
  BlockVector reactions, compliance, diagonal;
};
} // namespace duofrac
