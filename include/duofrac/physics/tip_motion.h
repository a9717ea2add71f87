#pragma once

#include <duofrac/physics/medium.h>

namespace duofrac
{
/// How far the fluid has pushed a tip in one step: the largest fall of the phase field, which is
/// about the advance over the length scale. It counts only as far as viscosity resists there.
/// Collective.
template <int dim>
double viscous_tip_motion(const Medium<dim> &medium, const State<dim> &start,
                          const State<dim> &state);
} // namespace duofrac
