#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Ends a step whose damage spreads through the rock, before the mesh follows it there.
class RunawayGuard
{
public:
  /// Collective.
  RunawayGuard(const Parameters &parameters, MPI_Comm communicator);

  /// Collective; throws RunError. A shorter step would not help, so it is no ConvergenceFailure.
  template <int dim>
  void check(const Medium<dim> &medium, const State<dim> &iterate) const;

private:
  double affordable_cells;
};
} // namespace duofrac
