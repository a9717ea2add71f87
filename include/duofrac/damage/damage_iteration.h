#pragma once

#include <duofrac/damage/damage.h>
#include <duofrac/solvers/anderson.h>
#include <duofrac/solvers/move_limit.h>

namespace duofrac
{
/// The phase field's side of the staggered iteration of one step.
template <int dim>
class DamageIteration
{
public:
  explicit DamageIteration(const parameters::Solver &solver)
      : tolerance(solver.damage_tolerance), anderson(solver.acceleration_depth), limit(tolerance)
  {
  }

  /// Moves the phase field of `state` toward the damage that it drives, unless that is within the
  /// tolerance. Returns whether it did. Throws ConvergenceFailure if the damage keeps swinging.
  bool advance(const Medium<dim> &medium, Damage<dim> &damage, Accuracy accuracy,
               const State<dim> &start, State<dim> &state);

  /// For when the earlier iterates no longer belong to the same map.
  void restart()
  {
    anderson.restart();
    milestone.reset();
    limit.restart();
  }

  /// Whether ten iterations have once come less far than one was to go. Rough solves of the flow
  /// can then be what goes round, and full ones must take their place.
  bool circles() const { return is_circling; }

private:
  void watch_progress(const BlockVector &phase_field, double last_change);

  double tolerance;
  Anderson anderson;
  MoveLimit limit;
  unsigned int n_retreats = 0;
  unsigned int n_iterations = 0;
  std::optional<BlockVector> milestone;
  bool is_circling = false;
};
} // namespace duofrac
