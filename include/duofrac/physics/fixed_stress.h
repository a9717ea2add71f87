#pragma once

#include <duofrac/physics/newton_problem.h>

namespace duofrac
{
/// The fixed-stress split for two pressures: the flow at a fixed displacement, then the mechanics
/// at fixed pressures, until the coupled equations hold.
///
/// The flow step anticipates the rock's response by extra storage. The published coefficient,
/// alpha : S_eff : alpha, is about 1 / (kappa E) in an open cell and would freeze the pressure. The
/// rock around the cell bounds its response, so the coefficient here is the compliance that the
/// preconditioner uses. Small increments would prove nothing either way: the test is on residuals.
template <int dim>
class FixedStress
{
public:
  FixedStress(const Medium<dim> &medium, HydromechanicalSystem<dim> &system, State<dim> &state,
              Effort &effort);

  /// Leaves the reactions of the bounds in `residual`. Throws ConvergenceFailure.
  void solve(const Tolerances &tolerances, BlockVector &residual);

private:
  /// The system's bounds, with either the displacement or the pressures held as they are.
  Bounds holding(bool displacement) const;

  const HydromechanicalSystem<dim> &system;
  State<dim> &state;
  Effort &effort;
  NewtonProblem<dim> flow, mechanics;
};
} // namespace duofrac
