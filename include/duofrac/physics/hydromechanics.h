#pragma once

#include <duofrac/physics/fixed_stress.h>

namespace duofrac
{
/// Solves for the displacement and both pressures at a fixed phase field.
template <int dim>
class Hydromechanics
{
public:
  /// Works on `state`, the end of the step that begins at `start`. Both must outlive this object.
  Hydromechanics(const Medium<dim> &medium, const State<dim> &start, State<dim> &state,
                 Effort &effort)
      : start(start), state(state), effort(effort), feedback(medium), system(medium, state)
  {
    if (medium.parameters.solver.coupling == parameters::Solver::Coupling::monolithic)
      monolithic.emplace(medium, system, state, effort);
    else
      split.emplace(medium, system, state, effort);
  }

  /// Throws ConvergenceFailure.
  void solve(const Accuracy accuracy)
  {
    const unsigned int least_steps = std::exchange(time_of_whole_step, 0) == state.time ? 0 : 1;
    solve(accuracy == Accuracy::rough ? Tolerances{0.1, 3e-3, 1e-3, 1e-2, least_steps}
                                      : in_full(1e-3));
  }

  /// In full, for a step in which no crack is likely to grow. The problem is then nearly linear, so
  /// two close linear solves finish it.
  void solve_at_rest() { solve(in_full(1e-4)); }

  /// After `damage` has solved: see NewtonProblem::step_with_damage(). Not for the split.
  std::optional<double> step_with(const Damage<dim> &damage, const double longest_move)
  {
    system.prepare(start, state);
    feedback.linearize(damage, start, state);
    const auto move = monolithic->step_with_damage(system.bounds(), feedback, longest_move);
    time_of_whole_step = move && *move <= longest_move ? state.time : 0;
    return move;
  }

  /// After a full solve: records where the fluid is.
  void close_step() { system.close_step(start, reactions, state); }

private:
  /// The global tolerance keeps the fluid balance of a whole run within 1e-6.
  static Tolerances in_full(const double linear) { return {1e-4, 1e-6, 2e-9, linear}; }

  void solve(const Tolerances &tolerances)
  {
    ++effort.solves;
    system.prepare(start, state);
    if (monolithic)
      monolithic->solve(system.bounds(), tolerances, reactions);
    else
      split->solve(tolerances, reactions);
  }

  const State<dim> &start;
  State<dim> &state;
  Effort &effort;
  DamageFeedback<dim> feedback;
  HydromechanicalSystem<dim> system;
  std::optional<NewtonProblem<dim>> monolithic;
  std::optional<FixedStress<dim>> split;
  BlockVector reactions;
  double time_of_whole_step = 0; ///< of step_with(), after which a rough solve may need no other
};
} // namespace duofrac
