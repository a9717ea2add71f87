#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/machine_memory.h>
#include <duofrac/driver/periods.h>
#include <duofrac/forecast/cost.h>
#include <duofrac/forecast/forecast.h>
#include <duofrac/verification/reference_case.h>
#include <duofrac/warnings/confinement.h>
#include <duofrac/warnings/mirror_warnings.h>
#include <duofrac/warnings/stress_warnings.h>
#include <duofrac/warnings/warnings.h>

namespace duofrac
{
namespace
{
std::string describe_shortage(const Parameters &p, const std::string &mesh, const double n_cells,
                              const double available)
{
  const std::string entry = p.domain.largest_cell_size          ? "Largest cell size"
                            : !p.domain.refined_regions.empty() ? "Refined regions"
                                                                : "Finest cell size";
  return "Domain/" + entry + ": the " + mesh + " mesh will have about " + to_text(n_cells, 2) +
         " cells and need " + forecast::bytes_to_text(forecast::bytes_for_cells(p, n_cells)) +
         " of memory, but there are " + forecast::bytes_to_text(available) +
         " here. Ask for fewer fine cells, or run on more nodes.";
}

/// Returns the warnings.
std::vector<std::string> check_period(const Parameters &p)
{
  check_reference_request(p);
  check_in_situ_tension(p);
  check_mirrors(p);
  check_room_for_fluid(p);
  return find_warnings(p);
}

std::vector<std::string> remarks_on(const Parameters &p, const Forecast &forecast,
                                    const double available)
{
  check_periods(p);
  std::vector<std::string> lines = check_period(p);
  for (const Parameters &period : p.earlier)
    for (const std::string &line : check_period(period))
      if (std::count(lines.begin(), lines.end(), line) == 0)
        lines.push_back(line);
  if (forecast::bytes_for_cells(p, forecast.last_cells) > available)
    lines.push_back("Warning: " + describe_shortage(p, "last", forecast.last_cells, available));
  if (p.domain.is_automatic)
    lines.push_back("No box is given, so one from " + parameters::to_text(p.domain.lower_corner) +
                    " to " + parameters::to_text(p.domain.upper_corner) +
                    " m stands for infinite rock.");
  return lines;
}
} // namespace

std::vector<std::string> admit(const Parameters &p, MPI_Comm communicator)
{
  check_moduli(p);
  const Forecast forecast(p);
  const double available = available_memory(communicator);
  // The estimate may be too high, and a run that would just fit must not be refused.
  constexpr double margin = 1.5;
  if (forecast::bytes_for_cells(p, forecast.first_cells) > margin * available)
    throw InputError(describe_shortage(p, "first", forecast.first_cells, available));
  return remarks_on(p, forecast, available);
}

std::string validate(const Parameters &p, MPI_Comm communicator)
{
  check_moduli(p);
  const Forecast forecast(p);
  std::vector<std::string> lines = remarks_on(p, forecast, available_memory(communicator));
  if (!p.earlier.empty())
    lines.emplace_back("The forecast takes the values of the last period for the whole run.");
  lines.push_back(forecast.describe());
  lines.emplace_back("The input is valid.\n");
  return join(lines, "\n");
}
} // namespace duofrac
