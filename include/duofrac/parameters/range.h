#pragma once

#include <cmath>

namespace duofrac
{
/// The values that an entry admits, with the words that complete "must be ...".
struct Range
{
  bool (*admits)(double);
  const char *wording;

  bool contains(const double value) const { return std::isfinite(value) && admits(value); }
};

namespace range
{
inline constexpr Range any{[](double) { return true; }, "a finite number"};
inline constexpr Range positive{[](double x) { return x > 0; }, "positive"};
inline constexpr Range non_negative{[](double x) { return x >= 0; }, "zero or positive"};
inline constexpr Range fraction{[](double x) { return x >= 0 && x <= 1; }, "from 0 to 1"};
inline constexpr Range proper_fraction{[](double x) { return x > 0 && x < 1; },
                                       "above 0 and below 1"};
} // namespace range
} // namespace duofrac
