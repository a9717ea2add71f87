#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Enters the work, the elastic and the surface energy of a closed step in the budget of `state`,
/// which must have the step's dissipation already. Collective.
template <int dim>
void account_for_energy(const Medium<dim> &medium, const State<dim> &start, State<dim> &state);
} // namespace duofrac
