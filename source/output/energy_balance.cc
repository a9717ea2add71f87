#include <duofrac/base/text.h>
#include <duofrac/output/energy_balance.h>

#include <boost/format.hpp>

#include <cmath>

namespace duofrac
{
std::string describe_energy_balance(const std::vector<Row> &statistics,
                                    const unsigned int dimension)
{
  double most_work = 0;
  for (const Row &row : statistics)
    if (row.has("external_work"))
      most_work = std::max(most_work, std::abs(row["external_work"]));
  if (most_work == 0)
    return "";

  const Row &last = statistics.back();
  const auto amount = [&](const char *column) {
    return to_text(last[column], 4) + (dimension == 2 ? " J/m" : " J");
  };
  const double missing = last["external_work"] - last["elastic_energy"] - last["surface_energy"] -
                         last["dissipated_energy"];
  return "Work " + amount("external_work") + ": elastic " + amount("elastic_energy") +
         ", surface " + amount("surface_energy") + ", dissipated " + amount("dissipated_energy") +
         (last["jump_energy"] > 0 ? " (" + amount("jump_energy") + " in unstable jumps)" : "") +
         (boost::format(".\nThe energy balance closes to %.1f%%.\n") %
          (100 * std::abs(missing) / most_work))
             .str();
}
} // namespace duofrac
