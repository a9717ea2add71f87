#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

/// Comparisons of times that allow for rounding.
namespace duofrac::schedule
{
/// How far two times may differ by the rounding of one formula.
inline double rounding_of(const double time)
{
  return std::max(64 * std::numeric_limits<double>::epsilon() * std::abs(time),
                  std::numeric_limits<double>::min());
}

/// The share by which the end of a step may miss the time that it was meant for.
constexpr double time_rounding = 1e-12;

/// Whether only rounding could part the time from `end`, or it is later.
inline bool has_reached(const double time, const double end)
{
  return time >= end * (1 - time_rounding);
}

/// Sorts the times, and keeps one of those that only rounding parts.
inline void sort_and_merge(std::vector<double> &times)
{
  std::sort(times.begin(), times.end());
  const auto are_one = [](const double a, const double b) { return b - a <= rounding_of(b); };
  times.erase(std::unique(times.begin(), times.end(), are_one), times.end());
}
} // namespace duofrac::schedule
