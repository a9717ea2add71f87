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
  /// Takes one step of Newton's method on all fields, in which the phase field moves by no more
  /// than the argument. Returns how far it would have moved, or nothing if it took no step.
  using NewtonStep = std::function<std::optional<double>(double)>;

  /// Anderson's method takes over where the case or the state does not allow for `newton_step`.
  DamageIteration(const Parameters &parameters, NewtonStep newton_step);

  /// Moves the phase field of `state` toward the damage that it drives, unless that is within the
  /// tolerance. Returns whether it is expected to move further. Throws ConvergenceFailure if the
  /// damage keeps swinging.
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
  bool advance_by_newton(const Medium<dim> &medium, const Bounds &bounds, double largest_move,
                         State<dim> &state);
  void count_retreat(double extent, bool turns_back);
  void watch_progress(const BlockVector &phase_field, double last_change);

  double tolerance;
  NewtonStep newton_step;
  unsigned int n_newton_steps_left;
  Anderson anderson;
  MoveLimit limit;
  unsigned int n_retreats = 0;
  unsigned int n_retreats_in_place = 0; ///< since the cracks last passed their `greatest_extent`
  double greatest_extent = 0;
  unsigned int n_iterations = 0;
  std::optional<BlockVector> milestone;
  bool is_circling = false;
};
} // namespace duofrac
