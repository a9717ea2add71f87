#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/material/surface_energy.h>
#include <duofrac/solvers/accuracy.h>
#include <duofrac/solvers/active_set.h>

namespace duofrac
{
/// A core that is wider than h calls for a lower Gc. Raising the driving force by this factor does
/// the same, and does not draw the crack toward where Gc is low. See also CellMedium::band_weight.
template <int dim>
double driving_factor(const Parameters &parameters, const CellMedium<dim> &cell,
                      const Facet<dim> &facet)
{
  const double h = parameters.domain.finest_cell_size;
  return cell.band_weight / cell.rock.energy_release_rate *
         SurfaceEnergy::mesh_factor(parameters.phase_field, h, facet.paid_width) /
         SurfaceEnergy::mesh_factor(parameters.phase_field, h, h);
}

/// The phase field that minimises the energy at fixed displacement and pressures. Each colour of
/// cracks pays for its own.
template <int dim>
class Damage
{
public:
  explicit Damage(const Medium<dim> &medium);

  /// 0 <= v <= `ceiling`: no crack heals.
  Bounds bounds(const BlockVector &ceiling) const;

  /// The same for a step from `start`, in which the seeds of new cracks are broken. Collective.
  Bounds bounds(const State<dim> &start, const Ridge<dim> &ridge) const;

  /// Starts from the phase field of `state`. Throws ConvergenceFailure.
  BlockVector solve(const State<dim> &state, const Bounds &bounds,
                    Accuracy accuracy = Accuracy::full);

  /// The same for given drives. Without any, it gives the band around the zeros of the upper bound.
  BlockVector solve(const std::vector<Drive<dim>> &drives, const Bounds &bounds, BlockVector guess);

  /// That of the last solve().
  const BlockMatrix &last_matrix(const unsigned int colour) const { return matrices[colour]; }

  /// 1 where a colour's phase field rests on one of its bounds, and 0 elsewhere, ghosts included.
  BlockVector find_held(const Vector &ceiling, const Vector &phase_field) const;

private:
  double precision() const { return 0.01 * medium.parameters.solver.damage_tolerance; }

  const Medium<dim> &medium;
  BlockMatrix surface_matrix;
  std::deque<BlockMatrix> matrices; ///< with the drives of each colour
  BlockVector healing;
};
} // namespace duofrac
