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
                                          {"time", "time", "%10.5g"},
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

/// At the pace of the last third of the steps, since they slow down as the crack grows.
double seconds_left(const std::vector<Row> &statistics, const double end_time)
{
  const Row &last = statistics.back();
  double seconds = last["wall_time"], covered = last["time"];
  if (statistics.size() > 1) {
    const Row &earlier = statistics[(statistics.size() - 1) * 2 / 3];
    seconds -= earlier["wall_time"];
    covered -= earlier["time"];
  }
  return (end_time - last["time"]) * seconds / covered;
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

std::string fluid_balance(const std::vector<Row> &statistics)
{
  // Until a well has passed any fluid on, there is only rounding to compare.
  double worst = 0, most_injected = 1e-6 * statistics.back()["injected_volume"];
  for (const Row &row : statistics) {
    most_injected = std::max(most_injected, row["injected_volume"]);
    // The rows from before an upgrade have no vented volume.
    const double vented = row.has("vented_volume") ? row["vented_volume"] : 0;
    const double missing = row["injected_volume"] - row["stored_volume"] - row["leaked_volume"] -
                           (std::isnan(vented) ? 0 : vented);
    if (most_injected > 0)
      worst = std::max(worst, std::abs(missing) / most_injected);
  }
  return most_injected > 0
             ? (format("Injected fluid equals stored plus leaked%s to %.1e.\n") %
                (statistics.back()["vented_volume"] != 0 ? " plus vented" : "") % worst)
                   .str()
             : "";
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

std::string line(const std::vector<Row> &statistics, const double end_time)
{
  const Row &row = statistics.back();
  std::string text;
  for (const auto &[name, title, style] : columns)
    if (row.has(name))
      text += (format(style) % row[name]).str() + " ";
  return text + (format("%4.0f%% %8s") % std::floor(100 * row["time"] / end_time + 1e-9) %
                 as_clock(seconds_left(statistics, end_time)))
                    .str();
}

std::string summary(const std::vector<Row> &statistics, const Stopwatch &stopwatch)
{
  std::string text = "\n" + errors(statistics) + fluid_balance(statistics) +
                     (format("Wall time %.1f s") % stopwatch.elapsed()).str();
  for (const auto &[task, seconds] : stopwatch.by_task())
    text += (format("\n  %-20s %6.1f s") % task % seconds).str();
  return text;
}
} // namespace duofrac::progress
