#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/solvers/bounds.h>

/// Where the fluid is at the end of a step.
///
/// A node at the vapor pressure has a positive residual: more room than fluid. That void is taken
/// out of its content, as in the cavitation model of Elrod and Adams. Carrying the whole content
/// into the next step would create fluid.
namespace duofrac
{
/// A node that runs empty gives only what it has. `losses` comes in as what the leak-off asked for,
/// and goes out as what it got. Returns what each node owes to the wells.
template <int dim>
Vector record_crack_fluid(const Medium<dim> &medium, const Bounds &bounds,
                          const BlockVector &reactions, CellAmounts<dim> &losses,
                          State<dim> &state);

template <int dim>
void record_pore_fluid(const Medium<dim> &medium, const Bounds &bounds,
                       const BlockVector &reactions, State<dim> &state);
} // namespace duofrac
