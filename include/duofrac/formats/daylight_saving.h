#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// The readings of a wall clock, oldest first.
struct WallClock
{
  std::vector<double> seconds;           ///< from the first reading
  std::vector<const Sheet::Line *> rows; ///< that hold them
  double start;                          ///< the first reading, from midnight
  std::optional<long> day;               ///< of the first reading, from 1970-01-01
};

/// The seconds that have truly passed at each reading, in the time zone that the `heading` names.
/// If it names none, throws InputError where the clock may have been changed for daylight saving.
std::vector<double> without_daylight_saving(const WallClock &clock, const std::string &heading,
                                            const Sheet &sheet);
} // namespace duofrac
