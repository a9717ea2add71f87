#pragma once

#include <duofrac/fields/medium.h>

/// Keeps what the faces of the cracks remember up with a state.
namespace duofrac::faces
{
/// Marks those that have parted or overcome their friction. Returns whether that changes the law of
/// a fixed facet, which calls for another solve. Collective.
template <int dim>
bool loosen(const Medium<dim> &medium, State<dim> &state);

/// The same for faces with friction that stand open, and so lose their cohesion for good. The first
/// iterates of a step overshoot, so this waits for a full solve. Collective.
template <int dim>
bool break_bonds(const Medium<dim> &medium, State<dim> &state);

/// Records the slip of a converged state, from which the next step starts, and its openings.
template <int dim>
void record_jumps(const Medium<dim> &medium, State<dim> &state);
} // namespace duofrac::faces
