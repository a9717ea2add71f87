#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// The seconds from the oldest row to each row, by a column of clock times.
struct ElapsedTimes
{
  /// Takes the dates from this column or from another. Without any, the clock may pass midnight.
  /// The oldest row is the first or the last. Throws InputError.
  ElapsedTimes(const Sheet &sheet, std::size_t column);

  std::vector<double> seconds;

  /// Neither the cells, such as 12:30, nor their heading tell hours from minutes.
  bool guesses_hours = false;
};
} // namespace duofrac
