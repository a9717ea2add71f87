#pragma once

#include <array>
#include <optional>
#include <string>

namespace duofrac
{
/// A date, a time of day or both, such as "2024-03-01 14:05:30", "3/1/2024" or "2:05 PM".
struct ClockTime
{
  static std::optional<ClockTime> parse(const std::string &text);

  enum Order { month_first, day_first, year_first };

  bool has_date() const { return days[month_first] || days[day_first] || days[year_first]; }

  /// From 1970-01-01, in each Order that the date can be read in. They differ for 03/01/24, and
  /// 13/01/2024 has only the second.
  std::array<std::optional<long>, 3> days;

  /// From midnight, and in UTC if it names a zone.
  std::optional<double> seconds;

  /// It names its zone or is a duration, so that daylight saving plays no part.
  bool is_absolute = false;

  /// "12:30" was taken for hours and minutes, but may be minutes and seconds.
  bool may_be_minutes = false;
};
} // namespace duofrac
