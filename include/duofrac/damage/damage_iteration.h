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
    limit.restart();
  }

private:
  double tolerance;
  Anderson anderson;
  MoveLimit limit;
  unsigned int n_retreats = 0;
};
} // namespace duofrac
