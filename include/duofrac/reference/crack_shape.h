#pragma once

#include <duofrac/reference/crack_elasticity.h>

namespace duofrac::reference
{
/// What sets a plane-strain crack apart from a penny-shaped one. Either is computed on one sector:
/// a wing, or a radian.
struct CrackShape
{
  /// Plane strain in 2 dimensions, and a penny in 3.
  static const CrackShape &in_dimension(unsigned int dimension);

  /// Of a sector, at a distance from the inlet.
  double breadth(const double distance) const { return dimension == 2 ? 1 : distance; }

  /// The uniform pressure under which a crack has the stress intensity K' = sqrt(32 / pi) K_I.
  double pressure_for(double stress_intensity, double length) const;

  unsigned int dimension;
  double n_sectors;
  Opening (*opening_by_uniform_pressure)(const CrackPoint &point);
  Opening (*opening_by_pressure_drop)(const CrackPoint &point, const CrackPoint &drop);
  double (*pressure_before_drop)(const CrackPoint &drop);
};
} // namespace duofrac::reference
