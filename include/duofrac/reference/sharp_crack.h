#pragma once

#include <vector>

namespace duofrac::reference
{
/// One wing or radius of a crack at one time. A net pressure is the fluid pressure less the
/// confining stress.
struct SharpCrack
{
  /// Interpolates in the logarithm of the distance, which suits the flow from a point.
  double net_pressure_at(double distance) const;

  double length = 0;
  double fluid_length = 0;
  double inlet_aperture = 0;
  double inlet_net_pressure = 0; ///< Infinite where a viscous fluid enters at a point

  /// Distances from the inlet, increasing from 0 to `length` and crowded toward the fluid front.
  std::vector<double> position;
  std::vector<double> aperture;

  /// Without a lag the pressure is singular at the tip, and the finite values given within
  /// 1e-4 `length` of it depend on the mesh.
  std::vector<double> net_pressure;
};
} // namespace duofrac::reference
