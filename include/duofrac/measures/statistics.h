#pragma once

#include <duofrac/base/row.h>
#include <duofrac/measures/crack_measures.h>
#include <duofrac/physics/effort.h>

namespace duofrac
{
/// A row of statistics.csv, the same on every rank. Collective.
template <int dim>
Row measure_step(unsigned int step, const Medium<dim> &medium, const State<dim> &state,
                 const CrackMeasures<dim> &crack, const Effort &effort);
} // namespace duofrac
