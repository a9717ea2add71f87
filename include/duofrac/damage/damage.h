#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/solvers/accuracy.h>
#include <duofrac/solvers/active_set.h>

namespace duofrac
{
/// The phase field that minimises the energy at fixed displacement and pressures.
template <int dim>
class Damage
{
public:
  explicit Damage(const Medium<dim> &medium);

  /// 0 <= v <= `ceiling`: no crack heals.
  Bounds bounds(const BlockVector &ceiling) const;

  /// Starts from the phase field of `state`. A rough solve does not look for new damage in coarse
  /// cells. Throws ConvergenceFailure.
  BlockVector solve(const State<dim> &state, const Bounds &bounds,
                    Accuracy accuracy = Accuracy::full);

  /// The same with nothing to drive it: the band around the zeros of the upper bound.
  BlockVector relax(const Bounds &bounds);

private:
  BlockVector minimize(const BlockMatrix &matrix, const Bounds &bounds, BlockVector phase_field);

  const Medium<dim> &medium;
  BlockMatrix surface_matrix, driven_matrix;
  BlockVector healing;
};
} // namespace duofrac
