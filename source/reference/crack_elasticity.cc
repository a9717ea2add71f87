#include <duofrac/reference/crack_elasticity.h>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>

namespace duofrac::reference
{
using boost::math::double_constants::half_pi;

CrackPoint::CrackPoint(const double distance_to_tip)
    : to_tip(distance_to_tip),
      x(1 - to_tip),
      sine(std::sqrt(to_tip * (2 - to_tip))),
      angle(std::atan2(sine, x))
{
}

Opening opening_by_uniform_pressure(const CrackPoint &point)
{
  return {4 * point.sine, 2 * (point.angle - point.sine * point.x)};
}

/// Sneddon's integral in closed form. With a and b the sines at the point x and at the drop s,
///   aperture = 4/pi [(s - x) A - x B],
///   volume   = 4/pi [(s - x)^2 (A + B) / 2 + s x B + s b acos(x)],
///   A = log|(a + b) / (a - b)|,  B = 2 log((s a + x b) / (a + b)).
/// Both logarithms are rearranged to keep their digits near the tip.
Opening opening_by_pressure_drop(const CrackPoint &point, const CrackPoint &drop)
{
  const double x = point.x, a = point.sine;
  const double s = drop.x, b = drop.sine;
  const double gap = point.to_tip - drop.to_tip;

  const double log_a =
      gap == 0 ? 0 : std::log1p(2 * std::min(a, b) * (a + b) / (std::abs(gap) * (s + x)));
  const double log_b = 2 * std::log1p(-(drop.to_tip * a + point.to_tip * b) / (a + b));

  return {2 / half_pi * (gap * log_a - x * log_b),
          2 / half_pi * (gap * gap * (log_a + log_b) / 2 + s * x * log_b + s * b * point.angle)};
}

double pressure_before_drop(const CrackPoint &drop)
{
  return drop.angle / half_pi;
}
} // namespace duofrac::reference
