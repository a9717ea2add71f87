#pragma once

#include <duofrac/flow/leak_off.h>
#include <duofrac/flow/open_hole.h>
#include <duofrac/physics/crack_cell.h>
#include <duofrac/solid/boundary_conditions.h>
#include <duofrac/solid/slivers.h>

namespace duofrac
{
/// The discrete equations for (u, p_c, p_p) over one time step, at a fixed phase field. The rows of
/// the pressures are volumes of fluid: content, less what was there, less what came in.
template <int dim>
class HydromechanicalSystem
{
public:
  HydromechanicalSystem(const Medium<dim> &medium, const State<dim> &state);

  /// Sets up the equations for the phase field, the crack-flow domain and the time of `state`.
  /// `start` must outlive their use.
  void prepare(const State<dim> &start, const State<dim> &state);

  /// The boundary conditions, and the vapor pressure under both pressures.
  const Bounds &bounds() const { return limits; }

  void compute_residual(const State<dim> &state, BlockVector &residual) const;

  /// `compliance` is the diagonal that stands in for the rock in the pressures' Schur complement.
  BlockMatrix &compute_jacobian(const State<dim> &state, Linearization linearization,
                                BlockVector &compliance);

  /// The volume against which an imbalance in the block of one pressure is to be judged.
  double fluid_scale(const State<dim> &state, unsigned int b) const;

  /// Records in a converged state where the fluid is. `reactions` is the residual there.
  void close_step(const State<dim> &start, const BlockVector &reactions, State<dim> &state) const;

private:
  void set_bounds(const State<dim> &state);

  const Medium<dim> &medium;
  const BoundaryConditions<dim> boundary_conditions;
  Wells<dim> wells;
  const OpenHole<dim> hole;
  BlockMatrix intact_matrix, jacobian;
  BlockVector load, pore_compliance;
  Bounds limits;

  double time_step = 0;
  FluidBudget budget;
  const State<dim> *step_start = nullptr;
  std::vector<const Element<dim> *> cracked;
  std::optional<Slivers<dim>> slivers;
  std::optional<LeakOff<dim>> leak_off;
};
} // namespace duofrac
