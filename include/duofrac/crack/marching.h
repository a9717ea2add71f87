#pragma once

#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// The plane on which a crack is to cross an element, given that on which it would go straight on.
/// Nothing stops it there. `layer` counts from 0 at the fixed front.
template <int dim>
using Guide = std::function<std::optional<Plane<dim>>(const Element<dim> &, const Plane<dim> &,
                                                      unsigned int layer)>;

/// Lays the way ahead of a crack anew: so many layers of finest cells beyond its fixed facets.
///
/// A crack enters each cell that has nodes on both of its sides, and there gives the other nodes
/// their side. It thus never has a hole. In a mirror it goes straight on.
///
/// If it `merges`, it joins a notch or a grown crack that has opened and that it meets at a shallow
/// angle, and leaves that one's cells to it. Collective.
template <int dim>
void lay_way(const Mesh<dim> &mesh, const Mirrors &mirrors, unsigned int crack,
             unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge,
             bool merges = false);

/// The facet of a plane that cuts the element. One on the boundary takes the cells inside.
template <int dim>
std::optional<Facet<dim>> cut_by_plane(const Mesh<dim> &mesh, const Mirrors &mirrors,
                                       const Element<dim> &element, unsigned int crack,
                                       const Plane<dim> &plane);
} // namespace duofrac
