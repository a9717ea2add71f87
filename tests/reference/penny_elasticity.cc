#include <duofrac/reference/penny_elasticity.h>

#include "integration.h"
#include "kgd_cases.h"

#include <boost/math/special_functions/ellint_1.hpp>
#include <boost/math/special_functions/ellint_2.hpp>

namespace duofrac::reference::test
{
TEST(PennyElasticity, ApertureIsTheClosedFormInEllipticIntegrals)
{
  // With m the larger radius and k the ratio of the two, the integral over t is elementary but for
  // E and F between the amplitudes that t = m and t = 1 give.
  using boost::math::ellint_1, boost::math::ellint_2;
  for (const auto &[x, s] : {std::pair(0.1, 0.7), {0.69, 0.7}, {0.95, 0.7}, {0.003, 0.002}}) {
    const double m = std::max(x, s), k = std::min(x, s) / m;
    const double amplitude = std::asin(std::sqrt((1 - m * m) / (1 - k * k * m * m)));
    const double integral = std::sin(amplitude) - m * ellint_2(k, amplitude) +
                            (x > s ? m * (1 - k * k) * ellint_1(k, amplitude) : 0);
    const double expected = 8 / pi * (std::sqrt((1 - x * x) * (1 - s * s)) - integral);
    const Opening opening = penny::opening_by_pressure_drop(CrackPoint(1 - x), CrackPoint(1 - s));
    EXPECT_NEAR(opening.aperture / expected, 1, 1e-4) << x;
  }
}

TEST(PennyElasticity, DropClosesTheTipAsACusp)
{
  const auto aperture = [](const double to_tip) {
    return penny::opening_by_pressure_drop(CrackPoint(to_tip), CrackPoint(0.3)).aperture;
  };
  EXPECT_NEAR(aperture(4e-8) / aperture(1e-8), std::pow(4, 1.5), 1e-4);
}

TEST(PennyElasticity, VolumeIsTheIntegralOfTheApertureEvenNearTheTip)
{
  for (const double scale : {1.0, 1e-8})
    for (const double from : {0.1, 0.3, 0.8}) {
      const CrackPoint drop(0.3 * scale);
      const auto ring = [&](const double u) {
        const CrackPoint point(u * scale);
        return point.x * penny::opening_by_pressure_drop(point, drop).aperture / scale;
      };
      const Opening opening = penny::opening_by_pressure_drop(CrackPoint(from * scale), drop);
      EXPECT_NEAR(opening.volume / (scale * scale), integrate_across(ring, 0, 0.3, from), 1e-6);
    }
}
} // namespace duofrac::reference::test
