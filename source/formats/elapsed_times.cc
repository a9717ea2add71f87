#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/daylight_saving.h>
#include <duofrac/formats/elapsed_times.h>
#include <duofrac/formats/heading.h>

#include <algorithm>
#include <cmath>
#include <set>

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
      times[i] = {dates[i].days, times[i].seconds, times[i].is_absolute || dates[i].is_absolute,
                  false};
  }
}

/// From the first row, or nothing if some date does not exist in this order of its numbers.
std::optional<WallClock> read_in_order(const std::vector<ClockTime> &times, const std::size_t order)
{
  WallClock clock{{}, {}, times[0].seconds.value_or(0), times[0].days[order]};
  for (const ClockTime &time : times) {
    const std::optional<long> day = time.days[order];
    if (!day || !clock.day)
      return std::nullopt;
    clock.seconds.push_back(seconds_in_day * (*day - *clock.day) +
                            (time.seconds.value_or(0) - clock.start));
  }
  return clock;
}

bool has_break_of_a_day(const WallClock &clock)
{
  const auto &t = clock.seconds;
  return std::adjacent_find(t.begin(), t.end(), [](const double a, const double b) {
           return std::abs(b - a) >= seconds_in_day;
         }) != t.end();
}

/// A record that passes from 03/01 to 03/02 within a day shows which number is the day. Otherwise a
/// year of two digits is taken to come last, as is usual, if that makes the shorter record.
std::vector<WallClock> likely_readings(const std::vector<ClockTime> &times)
{
  std::vector<WallClock> all, unbroken;
  for (const auto order : {ClockTime::month_first, ClockTime::day_first, ClockTime::year_first})
    if (const std::optional<WallClock> clock = read_in_order(times, order)) {
      if (!has_break_of_a_day(*clock))
        unbroken.push_back(*clock);
      if (order != ClockTime::year_first || all.empty() ||
          std::abs(clock->seconds.back()) <= std::abs(all.back().seconds.back()))
        all.push_back(*clock);
    }
  return unbroken.empty() ? all : unbroken;
}

/// A clock of 12 hours falls too, from 12:59 to 1:00, but by more than a few hours.
bool clock_runs_backwards(const std::vector<ClockTime> &times, const double scale)
{
  const auto is_no_short_fall = [=](const ClockTime &a, const ClockTime &b) {
    const double step =
        std::remainder(scale * (b.seconds.value_or(0) - a.seconds.value_or(0)), seconds_in_day);
    return step > 0 || step <= -seconds_in_day / 4;
  };
  return times.size() > 2 &&
         std::adjacent_find(times.begin(), times.end(), is_no_short_fall) == times.end();
}

/// A clock that falls by more than half a day has passed midnight.
WallClock read_without_dates(const std::vector<ClockTime> &times, const double scale)
{
  WallClock clock{{}, {}, scale * times[0].seconds.value_or(0), std::nullopt};
  double start = clock.start;
  for (const ClockTime &time : times) {
    const double now = scale * time.seconds.value_or(0);
    if (!clock.seconds.empty() && now - start < clock.seconds.back() - seconds_in_day / 2)
      start -= seconds_in_day;
    clock.seconds.push_back(now - start);
  }
  return clock;
}

/// A short record across the end of daylight saving ends before it began, but mostly rises.
bool mostly_falls(const std::vector<double> &t)
{
  std::ptrdiff_t rises = 0;
  for (std::size_t i = 1; i < t.size(); ++i)
    rises += int(t[i] > t[i - 1]) - int(t[i] < t[i - 1]);
  return rises < 0;
}

} // namespace

ElapsedTimes::ElapsedTimes(const Sheet &sheet, const std::size_t column)
{
  std::vector<ClockTime> times = clock_times_in(sheet, column);
  add_dates(sheet, times);
  const std::string typed = sheet.header.cells[column] + " " + sheet.units.cells[column];
  const std::string heading = normalized(typed);
  const bool is_open = std::all_of(times.begin(), times.end(),
                                   [](const ClockTime &time) { return time.may_be_minutes; }) &&
                       heading.find("h:m") == std::string::npos;
  const bool is_minutes = is_open && (heading.find("m:s") != std::string::npos ||
                                      heading.find("min") != std::string::npos);
  guesses_hours = is_open && !is_minutes;

  const bool is_local =
      !times[0].is_absolute && !is_minutes && !Heading(typed).has_word_of("elapsed");
  const double scale = is_minutes ? 1. / 60 : 1;
  const auto read = [&] {
    return times[0].has_date() ? likely_readings(times)
                               : std::vector{read_without_dates(times, scale)};
  };

  std::vector<const Sheet::Line *> rows;
  rows.reserve(times.size());
  for (const Sheet::Line &row : sheet.rows)
    rows.push_back(&row);
  const auto true_seconds = [&](WallClock clock) {
    clock.rows = rows;
    return is_local ? without_daylight_saving(clock, typed, sheet) : clock.seconds;
  };
  std::vector<WallClock> readings = read();
  // One fall alone may be the end of daylight saving.
  const bool is_newest_first =
      times[0].has_date()
          ? !readings.empty() &&
                mostly_falls(times.size() == 2 ? true_seconds(readings[0]) : readings[0].seconds)
          : clock_runs_backwards(times, scale);
  if (is_newest_first) {
    std::reverse(times.begin(), times.end());
    std::reverse(rows.begin(), rows.end());
    readings = read();
  }

  std::set<std::vector<double>> results;
  for (const WallClock &clock : readings)
    results.insert(true_seconds(clock));
  if (results.size() != 1)
    sheet.refuse(sheet.rows[0], "the dates do not show whether the day or the month comes first, "
                                "or the year. Write them as 2024-03-01");
  seconds = *results.begin();
  if (const auto fall = std::is_sorted_until(seconds.begin(), seconds.end()); fall != seconds.end())
    sheet.refuse(*rows[fall - seconds.begin()], "is out of order. Sort the rows by their time, and "
                                                "write it with a date, or with AM or PM");
  if (is_newest_first)
    std::reverse(seconds.begin(), seconds.end());
  // The difference of two times of day has their rounding errors.
  for (double &time : seconds)
    time = std::round(time * 1e9) / 1e9;
}
} // namespace duofrac
