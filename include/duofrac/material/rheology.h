#pragma once

#include <duofrac/parameters/media.h>

namespace duofrac
{
/// A power-law fluid between parallel walls. It flows as a Newtonian one whose fluidity, 1 / mu,
/// depends on the shear stress at the wall: tau = w |grad p| / 2.
class Rheology
{
public:
  /// Below `least_stress` the fluid is Newtonian, or a resting one could not be linearised.
  Rheology(const parameters::Fluid &fluid, const double least_stress)
      : consistency(fluid.consistency), n(fluid.flow_index), least_stress(least_stress)
  {
  }

  bool is_newtonian() const { return n == 1; }

  double fluidity(const double wall_stress) const
  {
    const double stress = std::hypot(wall_stress, least_stress);
    return 3 * n / (2 * n + 1) * std::pow(stress / consistency, 1 / n) / stress;
  }

  /// d ln(fluidity) / d(tau^2 / 2)
  double thinning(const double wall_stress) const
  {
    return (1 / n - 1) / (wall_stress * wall_stress + least_stress * least_stress);
  }

  double consistency;

private:
  double n, least_stress;
};
} // namespace duofrac
