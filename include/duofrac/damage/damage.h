#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/material/surface_energy.h>
#include <duofrac/solvers/accuracy.h>
#include <duofrac/solvers/active_set.h>

namespace duofrac
{
/// A core that is wider than h calls for a lower Gc. Raising the driving force by this factor does
/// the same, and does not draw the crack toward where Gc is low.
template <int dim>
double driving_factor(const Parameters &parameters, const std::vector<Facet<dim>> &facets)
{
  const double h = parameters.domain.finest_cell_size;
  const double core = facets.empty() ? h : facets[0].core_width + facets[0].roughness;
  return SurfaceEnergy::mesh_factor(parameters.phase_field, h, core) /
         SurfaceEnergy::mesh_factor(parameters.phase_field, h, h);
}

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

  /// That of the last solve().
  const BlockMatrix &last_matrix() const { return driven_matrix; }

  /// 1 where the phase field rests on one of its bounds, and 0 elsewhere, ghosts included.
  BlockVector find_held(const BlockVector &ceiling, const BlockVector &phase_field) const;

private:
  double precision() const { return 0.01 * medium.parameters.solver.damage_tolerance; }
  BlockVector minimize(const BlockMatrix &matrix, const Bounds &bounds, BlockVector phase_field);

  const Medium<dim> &medium;
  BlockMatrix surface_matrix, driven_matrix;
  BlockVector healing;
};
} // namespace duofrac
