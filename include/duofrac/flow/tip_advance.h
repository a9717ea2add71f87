#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// About how many length scales a tip has gained in one step, counted as far as viscosity resists
/// there. The phase field ahead of a tip falls by 1 - exp(-advance). Collective.
template <int dim>
double viscous_tip_advance(const Medium<dim> &medium, const State<dim> &start,
                           const State<dim> &state);
} // namespace duofrac
