#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Keeps the fluids of cracks apart that share nodes without meeting, by State::detours.
///
/// Each such node goes to one crack. The others have no need of it, since a crack has the same
/// pressure on both of its faces: their cells take that corner's pressure from across the crack.
/// Cracks meet where they cut the same cell, and there its nodes belong to all. Collective.
template <int dim>
void settle_node_claims(const Medium<dim> &medium, State<dim> &state);
} // namespace duofrac
