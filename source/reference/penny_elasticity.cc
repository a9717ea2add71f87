#include <duofrac/reference/penny_elasticity.h>

#include <boost/math/constants/constants.hpp>
#include <boost/math/quadrature/gauss.hpp>

#include <cmath>

namespace duofrac::reference::penny
{
namespace
{
constexpr double sneddon_factor = 8 / boost::math::double_constants::pi;

/// The part of the integrals below in which t lies beyond both circles, whose squared radii differ
/// by spread^2. The roots of t^2 - radius^2 are then spread sinh(a) and spread cosh(a), and the
/// integrands are smooth in a.
Opening integrate_beyond(const CrackPoint &point, const CrackPoint &drop, const double spread)
{
  using Rule = boost::math::quadrature::gauss<double, 10>;
  const bool point_is_outer = point.to_tip < drop.to_tip;
  const CrackPoint &outer = point_is_outer ? point : drop;
  const double half_range = std::log((point.sine + drop.sine) / spread) / 2;
  const double middle = std::exp(half_range);

  Opening sum;
  for (std::size_t k = 0; k < Rule::abscissa().size(); ++k) {
    const double shift = std::exp(half_range * Rule::abscissa()[k]);
    for (const double exp_a : {middle * shift, middle / shift}) {
      const double outer_root = spread * (exp_a - 1 / exp_a) / 2;
      const double inner_root = spread * exp_a - outer_root;
      const double point_root = point_is_outer ? outer_root : inner_root;
      const double drop_root = point_is_outer ? inner_root : outer_root;
      const double t = std::sqrt(outer.x * outer.x + outer_root * outer_root);

      // g dt / sqrt(t^2 - x^2), with g = s^2 (1 - t^2) / (b t + sqrt(t^2 - s^2)) to keep its digits
      const double term = Rule::weights()[k] * half_range * drop.x * drop.x * drop_root *
                          (outer.sine - outer_root) * (outer.sine + outer_root) /
                          (t * (drop.sine * t + drop_root));
      sum.aperture += term;
      sum.volume += term * point_root * point_root;
    }
  }
  return sum;
}
} // namespace

Opening opening_by_uniform_pressure(const CrackPoint &point)
{
  return {sneddon_factor * point.sine, sneddon_factor * std::pow(point.sine, 3) / 3};
}

/// Sneddon's integrals over x < t < 1. With b the sine at the drop s,
///   aperture = 8/pi int g / sqrt(t^2 - x^2) dt,  volume = 8/pi int g sqrt(t^2 - x^2) dt,
///   g = b t - sqrt(max(t^2 - s^2, 0)).
Opening opening_by_pressure_drop(const CrackPoint &point, const CrackPoint &drop)
{
  const double gap = point.to_tip - drop.to_tip;
  if (gap == 0) {
    const double product = drop.x * drop.to_tip;
    return {sneddon_factor * product, sneddon_factor * product * product / 3};
  }
  const double spread = std::sqrt(std::abs(gap) * (point.x + drop.x));
  const Opening beyond = integrate_beyond(point, drop, spread);
  const double before_drop = gap > 0 ? drop.sine * spread : 0;
  return {sneddon_factor * (beyond.aperture + before_drop),
          sneddon_factor * (beyond.volume + before_drop * spread * spread / 3)};
}

double pressure_before_drop(const CrackPoint &drop)
{
  return drop.sine;
}
} // namespace duofrac::reference::penny
