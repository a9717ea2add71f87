#include <duofrac/reference/crack_elasticity.h>

#include "integration.h"
#include "kgd_cases.h"

namespace duofrac::reference::test
{
TEST(CrackElasticity, UniformPressureOpensSneddonsEllipse)
{
  EXPECT_NEAR(opening_by_uniform_pressure(CrackPoint(0.4)).aperture, 4 * 0.8, 1e-14);
  EXPECT_NEAR(opening_by_uniform_pressure(CrackPoint(1)).volume, pi, 1e-14);
}

TEST(CrackElasticity, ApertureIsSneddonsIntegralOfTheLoad)
{
  const CrackPoint drop(0.3);
  for (const double x : {0.1, 0.5, 0.7, 0.95}) {
    const auto kernel = [x](const double s) {
      const double sum = std::sqrt(1 - x * x) + std::sqrt(1 - s * s);
      return s == x ? 0 : 4 / pi * std::log(sum * sum / std::abs((x - s) * (x + s)));
    };
    const double expected = pressure_before_drop(drop) * integrate_across(kernel, 0, x, 1) -
                            integrate_across(kernel, drop.x, x, 1);
    EXPECT_NEAR(opening_by_pressure_drop(CrackPoint(1 - x), drop).aperture, expected, 1e-8);
  }
}

TEST(CrackElasticity, DropClosesTheTipAsACusp)
{
  const auto aperture = [](const double to_tip) {
    return opening_by_pressure_drop(CrackPoint(to_tip), CrackPoint(0.3)).aperture;
  };
  EXPECT_NEAR(aperture(4e-8) / aperture(1e-8), std::pow(4, 1.5), 1e-4);
}

TEST(CrackElasticity, VolumeIsTheIntegralOfTheApertureEvenNearTheTip)
{
  for (const double scale : {1.0, 1e-8}) {
    const CrackPoint drop(0.3 * scale);
    const auto aperture = [&](const double u) {
      return opening_by_pressure_drop(CrackPoint(u * scale), drop).aperture / scale;
    };
    const double volume = opening_by_pressure_drop(CrackPoint(0.8 * scale), drop).volume;
    EXPECT_NEAR(volume / (scale * scale), integrate_across(aperture, 0, 0.3, 0.8), 1e-6);
  }
}
} // namespace duofrac::reference::test
