#pragma once

#include <duofrac/reference/sharp_crack.h>

namespace duofrac::reference
{
/// A slit (2D) or a disc (3D) at rest in infinite rock, under a uniform net pressure. SI units.
struct SneddonCrack
{
  /// Of the whole crack.
  double volume(double net_pressure) const;

  /// The net pressure at which K_I reaches the toughness.
  double critical_pressure(double energy_release_rate) const;

  SharpCrack under(double net_pressure) const;

  unsigned int dimension;
  double radius; ///< Half the length in 2D
  double plane_strain_modulus;
};
} // namespace duofrac::reference
