#pragma once

#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// The plane on which a crack is to cross an element, given that on which it would go straight on.
/// Nothing stops it there. `layer` counts from 0 at the fixed front.
template <int dim>
using Guide = std::function<std::optional<Plane<dim>>(const Element<dim> &, const Plane<dim> &,
                                                      unsigned int crack, unsigned int layer)>;

/// Lays the ways ahead of cracks anew: so many layers of finest cells beyond their fixed facets.
/// The cracks must share no nodes, as those of one colour do not.
///
/// A crack enters each cell that has nodes on both of its sides, and there gives the other nodes
/// their side. It thus never has a hole. In a mirror it goes straight on.
///
/// It ends in the cells of a crack that has opened: those give no node a side, so no way leads
/// through them. Collective.
template <int dim>
void lay_ways(const Mesh<dim> &mesh, const Mirrors &mirrors, const CrackSet &cracks,
              unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge);
} // namespace duofrac
