#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// The plane on which a front that enters an element has the greatest G / Gc (He and Hutchinson
/// 1989). The crack has had `old_normal` so far, and run `ahead`. G alone is greatest on the plane
/// `symmetric`, whose point lies on the front.
template <int dim>
Plane<dim> kink_to_least_resistance(const Medium<dim> &medium, const Element<dim> &element,
                                    const Tensor<1, dim> &old_normal, const Tensor<1, dim> &ahead,
                                    const Plane<dim> &symmetric);
} // namespace duofrac
