#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Ends a run whose damage has no bound.
class RunawayGuard
{
public:
  /// Collective.
  RunawayGuard(const Parameters &parameters, MPI_Comm communicator);

  /// For damage that spreads through the rock, before the mesh follows it there. Collective; throws
  /// RunError. A shorter step would not help, so it is no ConvergenceFailure.
  template <int dim>
  void check(const Medium<dim> &medium, const State<dim> &iterate) const;

  /// In infinite, uniform rock a given pressure drives a crack ever harder as it grows. So one that
  /// has doubled within a step will never stop. Collective; throws RunError.
  template <int dim>
  void check_jump(const Medium<dim> &medium, const State<dim> &start,
                  const State<dim> &iterate) const;

  /// After a failed step, for a crack that runs as far however short the step is. Collective.
  template <int dim>
  void check_failure(const Medium<dim> &medium, const State<dim> &start, const State<dim> &iterate);

private:
  double affordable_cells;
  bool has_no_barrier;
  double last_step = 0, last_gain = 0; ///< of the last failure
  unsigned int n_like_failures = 0;
};
} // namespace duofrac
