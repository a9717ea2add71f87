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
/// `losses` is what the leak-off asked for. A node that runs empty gives only what it has.
template <int dim>
void record_crack_fluid(const Medium<dim> &medium, const Bounds &bounds,
                        const BlockVector &reactions, const CellAmounts<dim> &losses,
                        const State<dim> &start, State<dim> &state);

template <int dim>
void record_pore_fluid(const Medium<dim> &medium, const Bounds &bounds,
                       const BlockVector &reactions, State<dim> &state);
} // namespace duofrac
