#pragma once

#include <duofrac/base/row.h>
#include <duofrac/measures/crack_measures.h>

namespace duofrac
{
/// A row for each cell on the ridge of the band, by distance from the first injection point.
/// Collective; the ranks get the rows in turn.
template <int dim>
std::vector<Row> measure_profile(const Medium<dim> &medium, const State<dim> &state,
                                 const CrackMeasures<dim> &crack);
} // namespace duofrac
