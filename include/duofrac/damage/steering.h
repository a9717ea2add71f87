#pragma once

#include <duofrac/crack/marching.h>
#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Turns the way ahead of each front across the greatest tension around it. Valid while `medium`
/// lives. Collective.
template <int dim>
Guide<dim> steer_by_stress(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac
