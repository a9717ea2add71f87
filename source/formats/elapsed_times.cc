#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/elapsed_times.h>
#include <duofrac/formats/heading.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
constexpr double seconds_in_day = 86400;

std::vector<ClockTime> clock_times_in(const Sheet &sheet, const std::size_t column)
{
  std::vector<ClockTime> times;
  for (const Sheet::Line &row : sheet.rows) {
    const auto time = ClockTime::parse(row.cells[column]);
    if (!time || (!times.empty() && time->has_date() != times[0].has_date()))
      sheet.refuse(row, cited(row.cells[column]) + " in the column " +
                            cited(sheet.header.cells[column]) +
                            " is not a clock time like the first. Write all as 14:05:30, or all as "
                            "2024-03-01 14:05:30");
    times.push_back(*time);
  }
  return times;
}

void add_dates(const Sheet &sheet, std::vector<ClockTime> &times)
{
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column) {
    const auto first = ClockTime::parse(sheet.rows[0].cells[column]);
    if (times[0].has_date() || !first || !first->has_date() ||
        !Heading(sheet.header.cells[column]).has_word_of("date day"))
      continue;
    const std::vector<ClockTime> dates = clock_times_in(sheet, column);
    for (std::size_t i = 0; i < times.size(); ++i)
      times[i] = {dates[i].day_if_month_first, dates[i].day_if_day_first, times[i].seconds, false};
  }
}

/// Empty if some date does not exist in this order of day and month.
std::vector<double> elapsed_by_date(const std::vector<ClockTime> &times,
                                    std::optional<long> ClockTime::*const day)
{
  std::vector<double> elapsed;
  for (const ClockTime &time : times) {
    if (!(time.*day))
      return {};
    elapsed.push_back(seconds_in_day * (*(time.*day) - *(times[0].*day)) +
                      (time.seconds.value_or(0) - times[0].seconds.value_or(0)));
  }
  return elapsed;
}

bool is_unbroken_record(const std::vector<double> &elapsed)
{
  return std::adjacent_find(elapsed.begin(), elapsed.end(), [](const double a, const double b) {
           return b < a || b >= a + seconds_in_day;
         }) == elapsed.end();
}

/// A record that passes from 03/01 to 03/02 within a day shows which number is the day.
std::vector<double> elapsed_with_dates(const Sheet &sheet, const std::vector<ClockTime> &times)
{
  std::vector<double> one = elapsed_by_date(times, &ClockTime::day_if_month_first),
                      other = elapsed_by_date(times, &ClockTime::day_if_day_first);
  if (one.empty() || (!other.empty() && is_unbroken_record(other)))
    one.swap(other);
  if (one.empty() || (!other.empty() && one != other && !is_unbroken_record(one)))
    sheet.refuse(sheet.rows[0], "the dates do not show whether the day or the month comes first. "
                                "Write them as 2024-03-01");
  return one;
}

std::vector<double> elapsed_without_dates(const std::vector<ClockTime> &times, const double scale)
{
  std::vector<double> elapsed;
  double start = scale * times[0].seconds.value_or(0);
  for (const ClockTime &time : times) {
    const double now = scale * time.seconds.value_or(0);
    if (!elapsed.empty() && now - start < elapsed.back() - seconds_in_day / 2)
      start -= seconds_in_day;
    elapsed.push_back(now - start);
  }
  return elapsed;
}
} // namespace

ElapsedTimes::ElapsedTimes(const Sheet &sheet, const std::size_t column)
{
  std::vector<ClockTime> times = clock_times_in(sheet, column);
  add_dates(sheet, times);
  const std::string heading = normalized(sheet.header.cells[column] + sheet.units.cells[column]);
  const bool is_open = std::all_of(times.begin(), times.end(),
                                   [](const ClockTime &time) { return time.may_be_minutes; }) &&
                       heading.find("h:m") == std::string::npos;
  const bool is_minutes = is_open && (heading.find("m:s") != std::string::npos ||
                                      heading.find("min") != std::string::npos);
  guesses_hours = is_open && !is_minutes;
  seconds = times[0].has_date() ? elapsed_with_dates(sheet, times)
                                : elapsed_without_dates(times, is_minutes ? 1. / 60 : 1);
  // The difference of two times of day has their rounding errors.
  for (double &time : seconds)
    time = std::round(time * 1e9) / 1e9;
}
} // namespace duofrac
