#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Adds the sources and the boundary loads of a step to the right-hand side, and
/// their fluid to the budget. Forces count at the step's end, and fluid at its middle. Collective.
template <int dim>
void add_external_loads(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state,
                        BlockVector &load, FluidBudget &budget);
} // namespace duofrac
