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
      : start(start), state(state), system(medium, state)
  {
    if (medium.parameters.solver.coupling == parameters::Solver::Coupling::monolithic)
      monolithic.emplace(medium, system, state, effort);
    else
      split.emplace(medium, system, state, effort);
  }

  /// Throws ConvergenceFailure.
  void solve(const Accuracy accuracy)
  {
    // The global tolerance keeps the fluid balance of a whole run within 1e-6.
    const Tolerances tolerances = accuracy == Accuracy::rough ? Tolerances{0.1, 3e-3, 1e-3, 1e-2}
                                                              : Tolerances{1e-4, 1e-6, 2e-9, 1e-3};
    system.prepare(start, state);
    if (monolithic)
      monolithic->solve(system.bounds(), tolerances, reactions);
    else
      split->solve(tolerances, reactions);
  }

  /// After a full solve: records where the fluid is.
  void close_step() { system.close_step(start, reactions, state); }

private:
  const State<dim> &start;
  State<dim> &state;
  HydromechanicalSystem<dim> system;
  std::optional<NewtonProblem<dim>> monolithic;
  std::optional<FixedStress<dim>> split;
  BlockVector reactions;
};
} // namespace duofrac
