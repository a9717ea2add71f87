#pragma once

#include <duofrac/fields/medium.h>

/// New cracks: see doc/paths.md. Both functions are collective.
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

/// Nothing if all rock apart from the cracks is below its strength.
template <int dim>
std::optional<Overload<dim>> find_overload(const Medium<dim> &medium, const State<dim> &state);

/// Breaks one cell of `state`, from which a new crack grows as far as the energy lets it. The
/// `start` of the step only gets a colour for it, so a step that is not kept leaves no crack.
template <int dim>
void seed(const Medium<dim> &medium, const Plane<dim> &plane, State<dim> &start, State<dim> &state);
} // namespace duofrac::nucleation
