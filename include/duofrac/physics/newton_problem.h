#pragma once

#include <duofrac/physics/damage_feedback.h>
#include <duofrac/physics/effort.h>
#include <duofrac/physics/hydromechanical_system.h>
#include <duofrac/solvers/krylov_solver.h>
#include <duofrac/solvers/newton.h>

namespace duofrac
{
/// When the hydromechanical equations count as solved.
struct Tolerances
{
  double step;         ///< the last one of the displacement, relative to its largest value
  double local_fluid;  ///< the imbalances of all nodes, relative to the fluid in play
  double global_fluid; ///< their sum
  double linear;       ///< the reduction in each linear solve
  unsigned int least_steps = 1;
};

/// Newton's method on those unknowns of the hydromechanical system that the bounds leave free.
template <int dim>
class NewtonProblem : private NonlinearProblem
{
public:
  /// Extra storage for the pressures: it adds coefficient (p - anchor) to their residuals.
  struct Stabilization
  {
    BlockVector coefficient, anchor;
  };

  /// The fluid that the nodes fail to balance, relative to the fluid in play.
  struct Imbalance
  {
    double local, global;

    bool meets(const Tolerances &t) const
    {
      return local <= t.local_fluid && global <= t.global_fluid;
    }
  };

  NewtonProblem(const Medium<dim> &medium, HydromechanicalSystem<dim> &system, State<dim> &state,
                Effort &effort);

  /// Leaves the reactions of the bounds in `residual`. Throws ConvergenceFailure.
  void solve(const Bounds &bounds, const Tolerances &tolerances, BlockVector &residual,
             const Stabilization *stabilization = nullptr);

  /// One step in which the phase field follows, shortened so that it moves by `longest_move` at
  /// most. Returns how far it would have moved. Nothing, and no step, where the state is unstable.
  std::optional<double> step_with_damage(const Bounds &bounds, const DamageFeedback<dim> &feedback,
                                         double longest_move);

  /// After a solve.
  Imbalance measure_imbalance(const Bounds &bounds, const BlockVector &residual) const;

  /// That of the last Jacobian: see HydromechanicalSystem::compute_jacobian().
  const BlockVector &last_compliance() const { return compliance; }

private:
  void start(const Bounds &bounds, const Stabilization *stabilization);

  /// The residual of a pressure, but for the room to spare that it may have at its lower bound.
  double find_error(const Bounds &limits, const BlockVector &residual, unsigned int b,
                    unsigned int i) const;

  /// The volume of fluid that is out of balance, and that by which the forces would move the rock,
  /// at the nodes of this rank.
  double measure_own_misfit(const BlockVector &residual) const;

  bool has_overshot(const BlockVector &residual) override;
  void compute_residual(const BlockVector &x, BlockVector &residual) override;
  const BlockMatrix &compute_jacobian(const BlockVector &x) override;
  void compute_step(const BlockVector &mask, const BlockVector &right_hand_side,
                    BlockVector &step) override;
  bool has_converged(const BlockVector &x, const BlockVector &last_step,
                     const BlockVector &residual) override;

  const Medium<dim> &medium;
  HydromechanicalSystem<dim> &system;
  State<dim> &state;
  Effort &effort;
  KrylovSolver linear_solver;
  double solved_time = 0;
  double withheld_share = 0; ///< of the damage's feedback, in the last step with it
  double breakdown_pressure;

  // Of the solve under way.
  const Bounds *bounds = nullptr;
  const Stabilization *stabilization = nullptr;
  Tolerances tolerances{};
  Linearization linearization = Linearization::exact;
  double reduction = 0; ///< of the next linear solve
  double missing_per_node = 0, imbalance_to_beat = 0;
  double misfit = 0, misfit_before_step = 0;
  unsigned int n_idle_steps = 0;
  const BlockMatrix *jacobian = nullptr;
  BlockVector compliance, diagonal;
};
} // namespace duofrac
