#include <duofrac/base/text.h>
#include <duofrac/verification/sneddon_case.h>

#include <algorithm>

namespace duofrac
{
SneddonCase::SneddonCase(const Parameters &parameters)
    : ReferenceCase(parameters),
      crack{parameters.dimension, setting.radius, setting.plane_strain_modulus},
      pressure(parameters.injection.pressure.value()),
      schedule(parameters.time),
      can_grow(parameters.phase_field.evolves)
{
}

std::string SneddonCase::regime() const
{
  return "K_I / K_Ic = " + to_text(std::max(load_ratio(schedule.end), 0.), 3) +
         " at the end, for the initial crack in infinite rock";
}

std::string SneddonCase::own_obstacle() const
{
  return first_obstacle({{grows_at(std::min(schedule.first_step, schedule.end)),
                          "the pressure makes the crack grow"}});
}

std::string SneddonCase::solve()
{
  // A crack that has grown stays longer when the pressure falls again. Shortened steps lie between
  // the regular ones, so look there too.
  constexpr double samples_per_step = 16;
  const double interval = schedule.step / samples_per_step;
  for (std::size_t k = 1; k * interval < std::min(schedule.end, start_of_growth); ++k)
    if (grows_at(k * interval))
      start_of_growth = k * interval;
  return "Sneddon's crack under a uniform pressure, while it is open and at rest";
}

std::optional<reference::SharpCrack> SneddonCase::crack_at(const double time) const
{
  if (net_pressure(time) <= 0 || time >= start_of_growth || grows_at(time))
    return std::nullopt;
  return crack.under(net_pressure(time));
}

Row SneddonCase::expected(const double time) const
{
  const reference::SharpCrack figures = figures_at(time);
  Row row;
  row.add("crack_volume", setting.volume_share * crack.volume(figures.inlet_net_pressure));
  row.add("inlet_aperture", figures.inlet_aperture);
  return row;
}

double SneddonCase::load_ratio(const double time) const
{
  return net_pressure(time) / crack.critical_pressure(setting.energy_release_rate);
}
} // namespace duofrac
