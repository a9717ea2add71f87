#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/stepping/error_estimate.h>

namespace duofrac
{
/// Whether fluid flows, so that the result depends on the length of the steps. Loads alone act at
/// once.
bool is_transient(const Parameters &parameters);

/// What the error of a step is judged by: the cracks' area, the fluid in them, the pressure at each
/// inlet, and the size of the change in pore pressure. Collective.
template <int dim>
std::vector<Indicator> measure_indicators(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac
