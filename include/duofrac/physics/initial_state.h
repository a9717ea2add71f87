#pragma once

#include <duofrac/damage/damage.h>

namespace duofrac
{
/// The initial cracks that do not sleep.
CrackSet cracks_at_start(const Parameters &parameters);

/// The points to refine around: on the cracks, and so many cells around their bands.
/// They are dealt out to the ranks.
template <int dim>
std::vector<Point<dim>> points_on_cracks(const Parameters &parameters, const CrackSet &cracks,
                                         int n_rows, MPI_Comm communicator);

/// Gives a facet to each finest cell that one of the cracks cuts.
template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, const CrackSet &cracks, Ridge<dim> &ridge);

/// Gives cracks that have been laid their bands, and their tips a process zone. Collective.
template <int dim>
void add_bands(const Medium<dim> &medium, const CrackSet &cracks, Damage<dim> &damage,
               State<dim> &state);

/// Refines the mesh around the initial cracks, and returns the state at time 0: each crack
/// empty and at the pore pressure.
template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh);

} // namespace duofrac
