#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/mesh/refinement.h>

/// Where the mesh must be fine: wherever the phase field is at or below v_cr, and wherever the pore
/// pressure is steep.
namespace duofrac::fine_zone
{
/// The rows of cells on each side of the ridge that belong to an ideal band.
int count_flank_rows(const Parameters &parameters);

/// Whether the band lies on finest cells, clear of hanging nodes. Collective.
template <int dim>
bool holds_band(const Medium<dim> &medium, const State<dim> &state);

/// Whether every cell that could be finer resolves the pore pressure. Collective.
template <int dim>
bool resolves_pore_pressure(const Medium<dim> &medium, const State<dim> &state);

/// What to refine the pore pressure to: enough beyond the need that the mesh lasts. Collective.
template <int dim>
FieldResolution pore_pressure_resolution(const Medium<dim> &medium, const State<dim> &state);

/// The points to refine around: the band, and the way ahead where it has grown since `start`.
/// Collective.
template <int dim>
std::vector<Point<dim>> seeds(const Medium<dim> &medium, const State<dim> &start,
                              const State<dim> &state);
} // namespace duofrac::fine_zone
