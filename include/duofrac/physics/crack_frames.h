#pragma once

#include <duofrac/fields/medium.h>

/// Keeps State::frames up to date on the crack-flow domain. doc/directions.md derives each member.
namespace duofrac::crack_frames
{
/// Sets every frame from the fields alone. Collective.
template <int dim>
void reset(const Medium<dim> &medium, State<dim> &state);

/// Follows a crack that has grown within a step. What could make the staggered iteration swing
/// changes slowly, or in one direction only. Collective.
template <int dim>
void follow_growth(const Medium<dim> &medium, State<dim> &state);
} // namespace duofrac::crack_frames
