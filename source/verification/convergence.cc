#include <duofrac/verification/convergence.h>
#include <duofrac/verification/late_mean.h>

#include <boost/algorithm/string/predicate.hpp>
#include <boost/format.hpp>

#include <algorithm>

namespace duofrac
{
namespace
{
constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

std::vector<double> late_means(const std::vector<Level> &levels, const std::string &column)
{
  std::vector<double> means;
  means.reserve(levels.size());
  for (const Level &level : levels)
    means.push_back(late_mean(level.statistics, column));
  return means;
}

bool all_have(const std::vector<Level> &levels, const std::string &column)
{
  return std::all_of(levels.begin(), levels.end(),
                     [&](const Level &level) { return level.statistics.back().has(column); });
}

/// Whether another column says the same, or the column has no limit to converge to.
bool is_left_out(const std::vector<Level> &levels, const std::string &name)
{
  const bool is_radial = all_have(levels, "crack_radius");
  if (name == "inlet_net_pressure") // It is singular at a point source in 3D.
    return is_radial && !all_have(levels, "error_inlet_net_pressure");
  if (name == "inlet_pressure")
    return all_have(levels, "inlet_net_pressure");
  return is_radial && boost::ends_with(name, "_area");
}

/// The columns that measure the solution, and are not zero throughout.
std::vector<std::string> find_quantities(const std::vector<Level> &levels)
{
  std::vector<std::string> quantities;
  for (const std::string &name : levels.back().statistics.back().columns()) {
    const auto starts = [&](const char *prefix) { return boost::starts_with(name, prefix); };
    const bool is_measure =
        starts("crack_length") || starts("crack_area") || starts("crack_radius") ||
        starts("fluid_") || (starts("inlet_") && !starts("inlet_rate")) || starts("probe_") ||
        starts("leaked_") || starts("drained_") || all_have(levels, "error_" + name);
    if (is_measure && !is_left_out(levels, name) && late_means(levels, name).back() != 0)
      quantities.push_back(name);
  }
  return quantities;
}

void add_quantity(const std::vector<Level> &levels, const std::string &name,
                  std::vector<Row> &table)
{
  const std::vector<double> values = late_means(levels, name);
  const bool has_reference = all_have(levels, "error_" + name);
  std::vector<double> errors = has_reference ? late_means(levels, "error_" + name) : values;
  if (!has_reference)
    for (double &error : errors)
      error = error / extrapolate(values) - 1;

  for (std::size_t k = 0; k < levels.size(); ++k) {
    // Two levels can show no order of their own: the extrapolation assumed it.
    const bool shows_order = k > 0 && (has_reference || levels.size() > 2);
    table[k].add(name, values[k]);
    table[k].add("error_" + name, errors[k]);
    table[k].add("order_" + name,
                 shows_order ? std::log2(std::abs(errors[k - 1] / errors[k])) : unknown);
  }
}
} // namespace

double extrapolate(const std::vector<double> &values)
{
  const std::size_t n = values.size();
  const double last_change = values[n - 1] - values[n - 2];
  if (std::abs(last_change) <= 1e-9 * std::abs(values[n - 1]))
    return values[n - 1];
  const double ratio = n > 2 ? (values[n - 2] - values[n - 3]) / last_change : 2;
  return ratio > 1 ? values[n - 1] + last_change / (ratio - 1) : unknown;
}

std::vector<Row> tabulate_convergence(const std::vector<Level> &levels)
{
  std::vector<Row> table(levels.size());
  for (std::size_t k = 0; k < levels.size(); ++k) {
    table[k].add("level", k + 1);
    table[k].add("cell_size", levels[k].cell_size);
    table[k].add("length_scale", levels[k].length_scale);
    table[k].add("time_step", levels[k].time_step);
    for (const char *name : {"dofs", "wall_time"})
      table[k].add(name, levels[k].statistics.back()[name]);
  }
  for (const std::string &name : find_quantities(levels))
    add_quantity(levels, name, table);
  return table;
}

std::string describe_convergence(const std::vector<Row> &table)
{
  using boost::format;
  std::string text = (format("%-24s") % "cell size").str();
  for (const Row &row : table)
    text += (format("%9.4g         ") % row["cell_size"]).str();
  for (const std::string &name : table.front().columns()) {
    if (!table.front().has("error_" + name))
      continue;
    text += (format("\n%-24s") % name).str();
    for (const Row &row : table) {
      const double error = row["error_" + name], order = row["order_" + name];
      text += std::isnan(error) ? "  unknown" : (format("%+8.3f%%") % (100 * error)).str();
      text += std::isnan(order) ? std::string(9, ' ') : (format(" (%4.1f)  ") % order).str();
    }
  }
  return text;
}
} // namespace duofrac
