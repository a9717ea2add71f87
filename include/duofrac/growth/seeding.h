#pragma once

#include <duofrac/fields/medium.h>

/// How a new crack enters a state. Both functions are collective.
namespace duofrac::seeding
{
/// Breaks the cell of `state` at the plane's point, from which a new crack grows as far as the
/// energy lets it. The `start` of the step only gets a colour for it, so a step that is not kept
/// leaves no crack.
template <int dim>
void seed(const Medium<dim> &medium, const Plane<dim> &plane, State<dim> &start, State<dim> &state);

/// Takes the forks out of a state, and returns on all ranks those that are to be seeded. Of forks
/// that lie within one band, as along a front in 3D, the first stands for all.
template <int dim>
std::vector<Plane<dim>> take_forks(const Medium<dim> &medium, State<dim> &state);
} // namespace duofrac::seeding
