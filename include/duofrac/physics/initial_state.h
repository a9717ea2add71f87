#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Gives a facet to each finest cell that an initial crack cuts, if its centre is inside the rim.
template <int dim>
void lay_initial_cracks(const Medium<dim> &medium, Ridge<dim> &ridge);

/// Refines the mesh around the initial cracks, and returns the state at time 0: each crack a row of
/// broken cells inside its band, empty and at the pore pressure.
template <int dim>
State<dim> make_initial_state(const Parameters &parameters, Mesh<dim> &mesh);

} // namespace duofrac
