#include <duofrac/base/text.h>
#include <duofrac/output/progress.h>
#include <duofrac/verification/comparison.h>
#include <duofrac/verification/late_mean.h>

#include <boost/format.hpp>

namespace duofrac::progress
{
namespace
{
using boost::format;

struct Column
{
  const char *name, *title, *style;
};

constexpr std::array<Column, 12> columns{{{"step", "step", "%6.0f"},
                                          {"time", "time", "%12g"},
                                          {"crack_length", "length", "%10.5g"},
                                          {"fluid_length", "fluid", "%10.5g"},
                                          {"crack_area", "area", "%10.5g"},
                                          {"fluid_area", "fluid", "%10.5g"},
                                          {"inlet_aperture", "opening", "%11.4e"},
                                          {"inlet_pressure", "pressure", "%11.4e"},
                                          {"dofs", "dofs", "%9.0f"},
                                          {"staggered_iterations", "stag.", "%5.0f"},
                                          {"newton_iterations", "Newton", "%6.0f"},
                                          {"krylov_iterations", "Krylov", "%6.0f"}}};

std::string as_clock(const double seconds)
{
  const long s = std::lround(seconds);
  return (format("%d:%02d:%02d") % (s / 3600) % (s / 60 % 60) % (s % 60)).str();
}

/// Minutes of pumping cost as much as years of rest. So each abrupt change after a short period
/// counts as half a run of even steps, spread over as long a time.
double work_until(const double time, const parameters::Time &schedule)
{
  double work = time / schedule.end;
  const auto add = [&](const double start, const double period, const double abruptness) {
    if (period < schedule.end / 10)
      work += abruptness * abruptness / 2 * std::clamp((time - start) / period, 0., 1.);
  };
  if (!schedule.breakpoints.empty())
    add(0, schedule.breakpoints.front().time, 1);
  for (const auto &[start, period, abruptness] : schedule.breakpoints)
    add(start, period, abruptness);
  return work;
}

/// At the pace of the last third of the steps, since they slow down as the crack grows.
double seconds_left(const std::vector<Row> &statistics, const parameters::Time &schedule)
{
  const Row &last = statistics.back();
  const double done = work_until(last["time"], schedule);
  double seconds = last["wall_time"], covered = done;
  if (statistics.size() > 1) {
    const Row &earlier = statistics[(statistics.size() - 1) * 2 / 3];
    seconds -= earlier["wall_time"];
    covered -= work_until(earlier["time"], schedule);
  }
  return (work_until(schedule.end, schedule) - done) * seconds / covered;
}

/// With the digits that tell it from the row before, when seconds follow years.
std::string last_time(const std::vector<Row> &statistics)
{
  const double time = statistics.back()["time"];
  const double step = time - (statistics.size() > 1 ? statistics.end()[-2]["time"] : 0);
  const double digits =
      std::max(std::log10(time / step) + 2.5, std::min(std::log10(time) + 1, 10.));
  return (format("%12s ") % to_text(time, static_cast<unsigned int>(std::clamp(digits, 5., 12.))))
      .str();
}
} // namespace

std::string header(const Row &row)
{
  std::string text = "\n";
  for (const auto &[name, title, style] : columns)
    if (row.has(name))
      text += (format("%" + std::to_string(std::stoi(style + 1)) + "s ") % title).str();
  return text + " done     left";
}

std::string line(const std::vector<Row> &statistics, const parameters::Time &schedule)
{
  const Row &row = statistics.back();
  std::string text;
  for (const auto &[name, title, style] : columns)
    if (name == std::string("time"))
      text += last_time(statistics);
    else if (row.has(name))
      text += (format(style) % row[name]).str() + " ";
  const double done = work_until(row["time"], schedule) / work_until(schedule.end, schedule);
  return text + (format("%4.0f%% %8s") % std::floor(100 * done + 1e-9) %
                 as_clock(seconds_left(statistics, schedule)))
                    .str();
}

std::string errors(const std::vector<Row> &statistics)
{
  const std::vector<std::string> quantities = compared_quantities(statistics.back());
  if (quantities.empty())
    return "";
  std::string text = "Mean error against the sharp crack, over the last 40% of the run:\n";
  for (const std::string &quantity : quantities) {
    const double error = late_mean(statistics, "error_" + quantity);
    text += (format("  %-20s ") % quantity).str() +
            (std::isnan(error) ? "no reference for that time"
                               : (format("%+6.2f%%") % (100 * error)).str()) +
            "\n";
  }
  return text;
}

std::string timers(const Stopwatch &stopwatch)
{
  std::string text = (format("Wall time %.1f s") % stopwatch.elapsed()).str();
  for (const auto &[task, seconds] : stopwatch.by_task())
    text += (format("\n  %-20s %6.1f s") % task % seconds).str();
  return text;
}
} // namespace duofrac::progress
