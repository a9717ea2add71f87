#pragma once

#include <vector>

namespace duofrac
{
/// A well over one time step. What is pumped either compresses the fluid in the well, or passes a
/// perforation, across which the pressure falls by (friction |q| + resistance) q.
struct Wellbore
{
  struct Division
  {
    double pressure; ///< in the well

    /// For each perforation: the volume that passes, and its derivative by the pressure drop.
    std::vector<double> volumes, conductances;
  };

  /// For the given pressures behind the perforations. The volumes balance to rounding.
  Division divide(const std::vector<double> &inlet_pressures) const;

  double time_step, pumped_volume;
  double storage, old_pressure;
  std::vector<double> frictions;
  double resistance; ///< positive, or a perforation without flow could not be linearised
};
} // namespace duofrac
