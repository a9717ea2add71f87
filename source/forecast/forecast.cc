#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/forecast/cost.h>
#include <duofrac/forecast/forecast.h>
#include <duofrac/schedule/rounding.h>

namespace duofrac
{
namespace
{
using forecast::LumpedCrack;

std::size_t crack_of_inlet(const Parameters &p, const unsigned int inlet)
{
  return p.initial_cracks.index_of_nearest(p.injection.locations[inlet]);
}

/// Each is seen from its first inlet, or else from its centre.
std::vector<LumpedCrack> initial_cracks_of(const Parameters &p)
{
  std::vector<parameters::Coordinates> origins;
  for (const auto &crack : p.initial_cracks.pieces)
    origins.push_back(crack.centre);
  for (std::size_t inlet = p.injection.locations.size(); inlet-- > 0;)
    origins[crack_of_inlet(p, inlet)] = p.injection.locations[inlet];

  std::vector<LumpedCrack> cracks;
  for (std::size_t k = 0; k < origins.size(); ++k)
    cracks.emplace_back(p, p.initial_cracks.pieces[k], origins[k]);
  return cracks;
}

/// Even steps, and as many again that the periods of the schedule share, however short they are.
std::vector<double> forecast_times(const parameters::Time &time)
{
  constexpr std::size_t n_steps = 400;
  std::vector<double> times;
  const auto divide = [&](const double start, const double end, const std::size_t n) {
    for (std::size_t i = 0; i <= n; ++i)
      times.push_back(start + (end - start) * i / n);
  };
  divide(0, time.end, n_steps);
  const std::size_t n_in_period = n_steps / (time.breakpoints.size() + 1) + 1;
  double start = 0;
  for (const schedule::Breakpoint &breakpoint : time.breakpoints)
    divide(std::exchange(start, breakpoint.time), breakpoint.time, n_in_period);
  if (start > 0)
    divide(start, time.end, n_in_period);
  schedule::sort_and_merge(times);
  return times;
}

/// A well feeds its inlets evenly, and the cracks do not feel each other.
void pump_schedule(const Parameters &p, std::vector<LumpedCrack> &cracks)
{
  const std::vector<double> times = forecast_times(p.time);
  for (std::size_t step = 1; step < times.size(); ++step) {
    const double start = times[step - 1], end = times[step];
    std::map<std::size_t, double> volumes;
    for (const auto &well : p.injection.wells)
      for (const unsigned int inlet : well.inlets)
        volumes[crack_of_inlet(p, inlet)] += well.rate.integral(start, end) / well.inlets.size();
    for (const auto &[k, volume] : volumes)
      cracks[k].pump(volume, start, end);
  }
}

std::string rounded(const double value, const unsigned int digits)
{
  return to_text(round_to_digits(value, digits), 10);
}

/// The bounds are those of reference::CrackProblem::regime(), as shares.
std::string regime_of(const LumpedCrack &crack, const unsigned int dim)
{
  const double viscous = *crack.viscous_share();
  const std::string name = viscous > (dim == 2 ? 0.93 : 0.8) ? "viscosity-dominated"
                           : viscous < 0.05                  ? "toughness-dominated"
                                                             : "between viscosity and toughness";
  const long lost = std::lround(100 * (1 - crack.efficiency()));
  return name + (crack.has_lag() ? ", with a dry tip beyond the size below" : "") +
         (lost > 0 ? "; " + std::to_string(lost) + "% of the fluid leaves the crack" : "");
}

bool is_contained(const LumpedCrack &crack)
{
  return crack.half_height() < 0.9 * crack.half_length();
}

std::string size_of(const LumpedCrack &crack, const unsigned int dim)
{
  return (dim == 2 || is_contained(crack) ? "half-length " : "radius ") +
         rounded(crack.half_length(), 3) + " m" +
         (is_contained(crack) ? ", height " + rounded(2 * crack.half_height(), 3) + " m" : "");
}

/// Sixty cells along a wing, thirty along a radius, and twenty across a height.
std::string cell_size_for(const LumpedCrack &crack, const Parameters &p)
{
  const double suitable = p.dimension == 2
                              ? crack.half_length() / 60
                              : std::min(crack.half_length() / 30, crack.half_height() / 10);
  return rounded(suitable, 2) + " m would suit it; the case has " +
         rounded(p.domain.finest_cell_size, 3) + " m";
}

std::string steps_of(const parameters::Time &time)
{
  return to_text(1 + std::max(std::ceil((time.end - time.first_step) / time.step - 1e-9), 0.), 10) +
         (time.breakpoints.empty() ? "" : ", and more where a rate or load changes");
}
} // namespace

Forecast::Forecast(const Parameters &parameters)
    : parameters(parameters), cracks(initial_cracks_of(parameters))
{
  first_cells = forecast::count_cells(parameters, cracks);
  try {
    if (parameters.phase_field.evolves)
      pump_schedule(parameters, cracks);
  } catch (const InputError &) {
    // A formula need not hold in a hole of the mesh. The run checks it in the rock.
    cracks = initial_cracks_of(parameters);
  }
  last_cells = forecast::count_cells(parameters, cracks);
}

const LumpedCrack *Forecast::longest_driven_crack() const
{
  const LumpedCrack *longest = nullptr;
  for (const LumpedCrack &crack : cracks)
    if (crack.viscous_share() && (!longest || crack.half_length() > longest->half_length()))
      longest = &crack;
  return longest;
}

std::string Forecast::describe() const
{
  const Parameters &p = parameters;
  std::string text = "Forecast for t = " + to_text(p.time.end) + " s:\n";
  if (const LumpedCrack *crack = longest_driven_crack())
    text += "  Regime     " + regime_of(*crack, p.dimension) + "\n  Size       " +
            size_of(*crack, p.dimension) + (cracks.size() > 1 ? ", of the longest crack" : "") +
            "\n  Pumped     " + rounded(crack->pumped_volume(), 3) +
            (p.dimension == 2 ? " m^2" : " m^3") + " into that whole crack, against a stress of " +
            rounded(crack->stress() / 1e6, 3) + " MPa" + "\n  Cell size  " +
            cell_size_for(*crack, p) + "\n";
  else if (p.phase_field.evolves)
    text += p.injection.wells.empty() || p.injection.locations.empty()
                ? "  Size       unknown: only growth that a rate drives from an inlet is forecast\n"
                : "  Size       too little fluid stays in the initial cracks to make them grow\n";

  const double bytes = forecast::bytes_of_idle_rank + forecast::bytes_for_cells(p, last_cells);
  return text + "  Cells      " + rounded(first_cells, 2) +
         (last_cells > first_cells ? " at first, " + rounded(last_cells, 2) + " at the end" : "") +
         "\n  Memory     " + forecast::bytes_to_text(bytes) + ", and " +
         forecast::bytes_to_text(forecast::bytes_of_idle_rank) + " for each further rank" +
         "\n  Steps      " + steps_of(p.time);
}
} // namespace duofrac
