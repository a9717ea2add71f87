#pragma once

#include <duofrac/physics/medium.h>

/// Keeps State::frames up to date on the crack-flow domain. doc/theory.md derives each member.
namespace duofrac::crack_frames
{
/// Sets every frame anew, from means over the band nearby. Collective.
template <int dim>
void orient(const Medium<dim> &medium, State<dim> &state, bool is_within_step);

/// Sets only what depends on a cell's own opening: its openness and its row width.
template <int dim>
void follow_opening(const Medium<dim> &medium, State<dim> &state);
} // namespace duofrac::crack_frames
