#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Where a front that enters a cell has the greatest G / Gc (He and Hutchinson 1989).
template <int dim>
struct Choice
{
  Plane<dim> way;

  /// If a way to either side is better than going on, the plane of a new crack that takes both.
  std::optional<Plane<dim>> fork;
};

/// The crack has had `old_normal` so far, and run `ahead`. G alone is greatest on the plane
/// `symmetric`, whose point lies on the front.
template <int dim>
Choice<dim> choose_way(const Medium<dim> &medium, const Element<dim> &element,
                       const Tensor<1, dim> &old_normal, const Tensor<1, dim> &ahead,
                       const Plane<dim> &symmetric);

/// Beyond the front, a way turns only into an interface, and otherwise goes straight on.
template <int dim>
Plane<dim> follow_interface(const Medium<dim> &medium, const Element<dim> &element,
                            const Plane<dim> &straight_on);
} // namespace duofrac
