#pragma once

#include <duofrac/parameters/geometry.h>

#include <deal.II/grid/tria.h>

// The ranks share out a curve that runs through each coarse cell from its first corner to its last.
// A crack in a corner of the box would lie at one end of that curve, and go to a single rank.

namespace duofrac
{
/// Two axes or none, with a bit for each. Reversing them brings a first crack that lies in a corner
/// of a 3D box to the middle of the curve.
unsigned int axes_to_reverse(const parameters::Domain &domain,
                             const parameters::InitialCracks &initial);

/// Numbers the corners of each cell backward along those axes. The mesh must not be refined.
template <int dim>
void reverse_axes(dealii::Triangulation<dim> &triangulation, unsigned int axes);
} // namespace duofrac
