#pragma once

#include <duofrac/schedule/outline.h>

namespace duofrac::schedule
{
/// Where any of the functions changes its sign, to the last bit and in rising order. The search
/// looks between neighbouring `samples`, which must rise, and then beside what it has found.
std::vector<double> find_sign_changes(const std::vector<OfTime> &functions,
                                      std::vector<double> samples);
} // namespace duofrac::schedule
