#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// For the multigrid: a number for each face of a crack that is broken and open, at its nodes, and
/// another for Slivers. The other nodes have 0. Collective.
template <int dim>
std::vector<int> find_open_faces(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac
