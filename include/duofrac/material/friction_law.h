#pragma once

#include <duofrac/material/ridge_law.h>

namespace duofrac
{
/// Coulomb's law for faces that touch.
struct Friction
{
  double coefficient;
  double cohesion = 0;
  double dilatancy = 0; ///< the least opening for a unit of slip
};

/// The faces stick, slide or open, by backward Euler from the slip at the start of the step.
/// doc/friction.md derives it.
template <int dim>
CrackResponse<dim> friction_response(const Elasticity<dim> &elasticity,
                                     const SymmetricTensor<2, dim> &strain,
                                     const CrackFaces<dim> &faces, const Friction &friction,
                                     const Tensor<1, dim> &old_slip, double loss,
                                     typename CrackResponse<dim>::Order order);
} // namespace duofrac
