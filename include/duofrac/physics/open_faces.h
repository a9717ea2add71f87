#pragma once

#include <duofrac/fields/medium.h>

/// What the solvers must know of the nodes that cracks have cut loose. Both are collective.
namespace duofrac
{
/// Opposite numbers at the nodes on the two faces of each crack, where it is broken and open.
template <int dim>
std::vector<int> find_open_faces(const Medium<dim> &medium, const State<dim> &state);

/// Where cracks run side by side or cross at a shallow angle, some nodes lie in their cells alone.
/// Such a splinter can take almost any place in the gap, and the flow past it can keep it moving. A
/// soft spring holds it during each solve, and goes slack as the staggered iteration converges.
/// Returns its stiffness for each unknown, which is that `share` of a cell's.
template <int dim>
BlockVector tether_splinters(const Medium<dim> &medium, const State<dim> &state, double share);
} // namespace duofrac
