#pragma once

#include <duofrac/parameters/method.h>

namespace duofrac
{
/// Falls from 1 at x = 0 to 0 at x = 1, with no slope at either end.
inline double smooth_fall(const double x)
{
  const double s = std::clamp(x, 0., 1.);
  return 1 - s * s * (3 - 2 * s);
}

/// The phase field of least surface energy, at a distance from the broken row.
inline double optimal_profile(const parameters::PhaseField &phase_field, const double distance)
{
  const double x = distance / phase_field.length_scale;
  return phase_field.is_at1() ? 1 - std::pow(std::max(1 - x / 2, 0.), 2) : 1 - std::exp(-x);
}

/// How far from the broken row that band reaches: for AT2, until less than 0.1% of damage is left.
inline double band_reach(const parameters::PhaseField &phase_field)
{
  return (phase_field.is_at1() ? 2 : 7) * phase_field.length_scale;
}

/// The integral of 1 - v across that band.
inline double optimal_width(const parameters::PhaseField &phase_field, const double row_width)
{
  return row_width + (phase_field.is_at1() ? 4. / 3 : 2) * phase_field.length_scale;
}
} // namespace duofrac
