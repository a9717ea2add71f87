#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Where an open hole feeds the cracks that have no inlet of their own: for each crack that touches
/// the faces of Boundaries/Well, the middle of one of its cells there. Collective.
template <int dim>
std::vector<Point<dim>> find_mouths(const Medium<dim> &medium, const Ridge<dim> &ridge);
} // namespace duofrac
