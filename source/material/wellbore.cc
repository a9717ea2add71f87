#include <duofrac/material/wellbore.h>

#include <boost/math/tools/roots.hpp>

#include <numeric>

namespace duofrac
{
Wellbore::Division Wellbore::divide(const std::vector<double> &inlet_pressures) const
{
  if (inlet_pressures.empty())
    return {old_pressure + pumped_volume / storage, {}, {}};

  // Pressures count from the first inlet's, so that a small drop keeps its digits.
  const double datum = inlet_pressures.front();
  Division division{};
  const auto surplus_at = [&](const double pressure) {
    division = {datum + pressure, {}, {}};
    double surplus = pumped_volume - storage * (pressure + (datum - old_pressure));
    for (std::size_t k = 0; k < frictions.size(); ++k) {
      const double drop = pressure - (inlet_pressures[k] - datum);
      const double slope = std::sqrt(resistance * resistance + 4 * frictions[k] * std::abs(drop));
      surplus -= division.volumes.emplace_back(time_step * 2 * drop / (resistance + slope));
      division.conductances.push_back(time_step / slope);
    }
    return surplus;
  };

  // At `reach` beyond all other pressures, the first perforation alone passes more than is pumped.
  const double rate = 2 * std::abs(pumped_volume) / time_step;
  double reach = (frictions.front() * rate + resistance) * rate;
  reach += storage > 0 ? 2 * std::abs(old_pressure - datum) : 0;
  for (const double pressure : inlet_pressures)
    reach += 2 * std::abs(pressure - datum);

  double pressure = 0;
  if (reach > 0 && std::isfinite(reach)) {
    std::uintmax_t n_evaluations = 100;
    const auto is_narrow = [&](const double a, const double b) { return b - a <= 1e-15 * reach; };
    pressure =
        boost::math::tools::toms748_solve(surplus_at, -reach, reach, is_narrow, n_evaluations)
            .first;
  }

  const double surplus = surplus_at(pressure);
  const double rise = surplus / std::accumulate(division.conductances.begin(),
                                                division.conductances.end(), storage);
  division.pressure += rise;
  for (std::size_t k = 0; k < frictions.size(); ++k)
    division.volumes[k] += division.conductances[k] * rise;
  return division;
}
} // namespace duofrac
