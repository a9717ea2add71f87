#pragma once

#include <duofrac/material/ridge_law.h>

namespace duofrac
{
/// Coulomb's law for faces that touch.
struct Friction
{
  /// The jump at which faces would rest that rested at `old_rest`, and have come to `jump` since:
  /// its slip, and the gap that the greatest slip so far has wedged open. A gap that shrank with
  /// the slip would give the crack a negative storage.
  template <int dim>
  Tensor<1, dim> rest_after(const Tensor<1, dim> &old_rest, const Tensor<1, dim> &jump,
                            const Tensor<1, dim> &n) const
  {
    const Tensor<1, dim> slip = perpendicular_part(jump, n);
    return slip + (dilatancy > 0 ? std::max(old_rest * n, dilatancy * slip.norm()) : 0) * n;
  }

  double coefficient;
  double cohesion = 0;
  double dilatancy = 0; ///< the least opening for a unit of slip
};

/// The faces stick, slide or open, by backward Euler from where they rested at the start of the
/// step. doc/friction.md derives it.
template <int dim>
CrackResponse<dim> friction_response(const Elasticity<dim> &elasticity,
                                     const SymmetricTensor<2, dim> &strain,
                                     const CrackFaces<dim> &faces, const Friction &friction,
                                     const Tensor<1, dim> &old_rest, double loss,
                                     typename CrackResponse<dim>::Order order);
} // namespace duofrac
