#pragma once

#include <duofrac/schedule/outline.h>

namespace duofrac::schedule
{
/// Divides a noisy record into periods of one level each. It has the value `values[i]` from
/// `edges[i]` to `edges[i + 1]`. The vertices are the ends of the periods, with their means.
///
/// A part of a period is split off if its level stands out from the noise, or if the mean would
/// misplace a thousandth of the record's integral. So the noise forces no periods, however many
/// rows it has.
std::vector<Outline::Vertex> find_change_points(const std::vector<double> &edges,
                                                const std::vector<double> &values);
} // namespace duofrac::schedule
