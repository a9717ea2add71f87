#pragma once

#include <duofrac/physics/medium.h>

/// Where the mesh must be finest: wherever the phase field is at or below v_cr.
namespace duofrac::fine_zone
{
/// Whether the band lies on finest cells, clear of hanging nodes. Collective.
template <int dim>
bool holds_band(const Medium<dim> &medium, const State<dim> &state);

/// The points to refine around: the band, and the way ahead where it has grown since `start`.
template <int dim>
std::vector<Point<dim>> seeds(const Medium<dim> &medium, const State<dim> &start,
                              const State<dim> &state);
} // namespace duofrac::fine_zone
