#pragma once

#include <duofrac/fields/medium.h>

/// What a converged step from `start` has turned into heat. Both functions are collective.
namespace duofrac::dissipation
{
/// By viscosity in the cracks, across their walls and in the pores. `losses` is the leak-off.
template <int dim>
double by_flow(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state,
               const CellAmounts<dim> &losses);

/// Before the faces have recorded their slip.
template <int dim>
double by_friction(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac::dissipation
