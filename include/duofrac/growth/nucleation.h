#pragma once

#include <duofrac/fields/medium.h>

/// New cracks: see doc/paths.md.
namespace duofrac::nucleation
{
/// What a converged state asks for.
template <int dim>
struct Overload
{
  /// Through the finest cell that is furthest beyond its strength, normal to its greatest tension.
  std::optional<Plane<dim>> crack;

  /// Or else, on each rank, the points at which the cells are too coarse to tell.
  std::vector<Point<dim>> to_refine;
};

/// Nothing if all rock apart from the cracks is below its strength. Where cracks start by
/// themselves, it only asks for the finest cells. Collective.
template <int dim>
std::optional<Overload<dim>> find_overload(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac::nucleation
