#pragma once

#include <duofrac/crack/marching.h>
#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Turns the way ahead of a crack so that its front would feel no shear there: the criterion of
/// local symmetry. Valid while `medium` lives. Collective.
template <int dim>
Guide<dim> steer(const Medium<dim> &medium, const State<dim> &state, unsigned int crack);
} // namespace duofrac
