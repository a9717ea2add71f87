#pragma once

#include <duofrac/damage/damage.h>

namespace duofrac
{
/// Initial cracks, by their numbers.
using CrackNumbers = std::vector<unsigned int>;

/// Those that do not sleep.
CrackNumbers cracks_at_start(const Parameters &parameters);

/// The points to refine around: on the cracks, and so many cells around their bands.
/// They are dealt out to the ranks.
template <int dim>
std::vector<Point<dim>> points_on_cracks(const Parameters &parameters, const CrackNumbers &cracks,
                                         int n_rows, MPI_Comm communicator);

/// Gives a facet to each finest cell that one of the cracks cuts, if its centre is inside the rim.
template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, const CrackNumbers &cracks, Ridge<dim> &ridge);

/// Lays the cracks in a state, each as a row of broken cells inside its band. Collective.
template <int dim>
void add_cracks(const Medium<dim> &medium, const CrackNumbers &cracks, Damage<dim> &damage,
                State<dim> &state);

/// Refines the mesh around the initial cracks, and returns the state at time 0: each crack
/// empty and at the pore pressure.
template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh);

} // namespace duofrac
