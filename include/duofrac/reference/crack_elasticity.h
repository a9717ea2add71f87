#pragma once

namespace duofrac::reference
{
/// A point on the crack -1 < x < 1, with x = cos(angle) >= 0.
struct CrackPoint
{
  /// Takes 1 - x, because x itself would round away the position of a point near the tip.
  explicit CrackPoint(double distance_to_tip);

  double to_tip;
  double x;
  double sine;
  double angle;
};

/// What a symmetric load does at one point of that crack, in an infinite plane with E' = 1.
struct Opening
{
  double aperture = 0;
  double volume = 0; ///< Between the point and the tip
};

/// Sneddon's ellipse under a unit pressure.
Opening opening_by_uniform_pressure(const CrackPoint &point);

/// The load is a pressure that drops by one at `drop`, at the level that leaves no stress intensity
/// at the tip. It opens the crack everywhere, so a sum of such loads suffers no cancellation.
Opening opening_by_pressure_drop(const CrackPoint &point, const CrackPoint &drop);

/// That level: the pressure between the inlet and the drop. It is one less beyond the drop.
double pressure_before_drop(const CrackPoint &drop);
} // namespace duofrac::reference
