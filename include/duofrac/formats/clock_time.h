#pragma once

#include <optional>
#include <string>

namespace duofrac
{
/// A date, a time of day or both, such as "2024-03-01 14:05:30", "3/1/2024" or "2:05 PM".
struct ClockTime
{
  static std::optional<ClockTime> parse(const std::string &text);

  bool has_date() const { return day_if_month_first || day_if_day_first; }

  /// Counted from a fixed day. They differ for 03/01/2024, and 13/01/2024 has only the second.
  std::optional<long> day_if_month_first, day_if_day_first;

  /// From midnight, and in UTC if it names a zone.
  std::optional<double> seconds;

  /// "12:30" was taken for hours and minutes, but may be minutes and seconds.
  bool may_be_minutes = false;
};
} // namespace duofrac
