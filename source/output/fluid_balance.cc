#include <duofrac/base/text.h>
#include <duofrac/output/fluid_balance.h>

#include <boost/format.hpp>

namespace duofrac
{
namespace
{
using boost::format;
using Terms = std::vector<std::string>;

/// Rock without pores has no columns for them.
double volume_in(const Row &row, const std::string &term)
{
  const std::string column = term + "_volume";
  return row.has(column) ? row[column] : 0;
}

double sum_of(const Row &row, const Terms &terms)
{
  double sum = 0;
  for (const std::string &term : terms)
    sum += volume_in(row, term);
  return sum;
}

/// What some wells have taken out of what others have put in. The net volumes do not show it.
double circulated_volume(const parameters::Injection &injection, const double time)
{
  double in = 0, out = 0;
  for (const auto &well : injection.wells) {
    const double volume = well.rate.integral(0, time);
    (volume > 0 ? in : out) += std::abs(volume);
  }
  return std::min(in, out);
}

/// Relative to the most fluid that has moved until then, or to `least_moved`. Nothing if none ever
/// has.
std::optional<double> worst_imbalance(const std::vector<Row> &statistics, const Terms &gains,
                                      const Terms &uses, const double least_moved)
{
  std::vector<double> moved{least_moved};
  for (const Row &row : statistics) {
    double most = moved.back();
    for (const Terms &terms : {gains, uses})
      for (const std::string &term : terms)
        most = std::max(most, std::abs(volume_in(row, term)));
    moved.push_back(most);
  }
  if (moved.back() == 0)
    return std::nullopt;

  // Until a well has passed any fluid on, there is only rounding to compare.
  double worst = 0;
  for (std::size_t i = 0; i < statistics.size(); ++i)
    worst = std::max(worst, std::abs(sum_of(statistics[i], gains) - sum_of(statistics[i], uses)) /
                                std::max(moved[i + 1], 1e-6 * moved.back()));
  return worst;
}
} // namespace

void FluidBalance::start(const double time, const FluidBudget &budget)
{
  last_time = time;
  not_withdrawn = budget.not_withdrawn;
}

std::vector<std::string> FluidBalance::check_wells(const double time, const FluidBudget &budget,
                                                   const std::vector<double> &well_pressures)
{
  // No well can draw on a crack that is at the vapor pressure. Where the perforations take the
  // well's own pressure below that, it could not keep its rate either.
  std::set<std::size_t> dry;
  std::optional<std::size_t> lowest;
  for (std::size_t w = 0; w < well_pressures.size(); ++w) {
    const double asked = -parameters.injection.wells[w].rate.integral(last_time, time);
    if (asked > 0 && well_pressures[w] < parameters.fluid.vapor_pressure)
      dry.insert(w);
    if (asked > 0 && budget.not_withdrawn - not_withdrawn > 1e-6 * asked &&
        (!lowest || well_pressures[w] < well_pressures[*lowest]))
      lowest = w;
  }
  if (lowest)
    dry.insert(*lowest);
  start(time, budget);

  std::vector<std::string> warnings;
  for (const std::size_t w : dry)
    if (dry_wells.insert(w).second)
      warnings.push_back("Warning: at t = " + to_text(time, 9) + ", well " + std::to_string(w + 1) +
                         " has run dry, and misses its rate: its pressure has fallen to "
                         "Fluid/Vapor pressure. inlet_rate has what it gets. Ask for less in " +
                         parameters.injection.rate_entry + ".");
  return warnings;
}

std::string FluidBalance::describe(const std::vector<Row> &statistics) const
{
  const std::string unit = parameters.dimension == 2 ? " m^2" : " m^3";
  const auto amount = [&](const char *term) {
    return to_text(volume_in(statistics.back(), term), 4) + unit;
  };

  std::string text = "No fluid entered or left the cracks.\n";
  if (const auto error = worst_imbalance(statistics, {"injected"}, {"stored", "leaked", "vented"},
                                         circulated_volume(parameters.injection, last_time))) {
    const bool vents = volume_in(statistics.back(), "vented") != 0;
    text = "Injected " + amount("injected") + ", stored " + amount("stored") + ", leaked " +
           amount("leaked") + (vents ? ", vented " + amount("vented") : "") + ".\n" +
           (format("Injected fluid equals stored plus leaked%s to %.1e.\n") %
            (vents ? " plus vented" : "") % *error)
               .str();
  }
  // Around a hole that has kept its fluid, only rounding has moved in the pores.
  double pumped = 0;
  for (const auto &well : parameters.injection.wells)
    pumped += std::abs(well.rate.integral(0, last_time));
  const bool pores_take_leak_off = parameters.leak_off.model == parameters::LeakOff::Model::darcy;
  if (const auto error = worst_imbalance(statistics,
                                         pores_take_leak_off ? Terms{"pore_injected", "leaked"}
                                                             : Terms{"pore_injected"},
                                         {"pore_stored", "drained"}, 1e-3 * pumped);
      error && parameters.rock.is_porous())
    text += "The pores gained " + amount("pore_stored") + ", and " + amount("drained") +
            (format(" drained from them. Their balance holds to %.1e.\n") % *error).str();
  if (!dry_wells.empty() && not_withdrawn > 0)
    text += "The wells that ran dry withdrew " + to_text(not_withdrawn, 4) + unit +
            " less than their rates ask.\n";
  return text;
}
} // namespace duofrac
