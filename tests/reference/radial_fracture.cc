#include <duofrac/reference/crack_history.h>

#include "integration.h"
#include "kgd_cases.h"

#include <stdexcept>

namespace duofrac::reference::test
{
namespace
{
CrackProblem radial(const double energy_release_rate, const double viscosity, const double stress,
                    const double disc)
{
  return {2e10, energy_release_rate, viscosity, 0.01, stress, disc, 0, 1, 3};
}
} // namespace

TEST(RadialFracture, ThinFluidInflatesTheDiscAndThenFollowsTheKVertex)
{
  const CrackHistory history(radial(100, 1e-9, 1e7, 10), 100);
  const double toughness = std::sqrt(2e10 * 100);
  for (const double time : {5.0, 30.0, 100.0}) {
    // V = 16 p R^3 / (3 E') and K_I = 2 p sqrt(R / pi)
    const double volume = 0.01 * time;
    const double radius =
        std::max(10.0, std::pow(3 * 2e10 * volume / (8 * std::sqrt(pi) * toughness), 0.4));
    const double pressure = 3 * 2e10 * volume / (16 * std::pow(radius, 3));
    const SharpCrack crack = history.at(time).value();
    EXPECT_NEAR(crack.length / radius, 1, 1e-4);
    EXPECT_NEAR(crack.inlet_aperture / (8 * pressure * radius / (pi * 2e10)), 1, 1e-4);
    EXPECT_NEAR(crack.net_pressure_at(0.1) / pressure, 1, 1e-4);
  }
}

TEST(RadialFracture, WithoutToughnessOrLagItIsThePublishedMVertex)
{
  const double twelve_mu = 1.2, time = 100;
  const SharpCrack crack = CrackHistory(radial(0, twelve_mu / 12, 1e10, 0), time).at(time).value();
  EXPECT_NEAR(crack.length / std::pow(2e10 * 1e-6 * std::pow(time, 4) / twelve_mu, 1.0 / 9), 0.6976,
              5e-4);
  EXPECT_NEAR(crack.inlet_aperture / std::pow(twelve_mu * twelve_mu * 1e-6 * time / 4e20, 1.0 / 9),
              1.19, 5e-3);

  // Near the inlet all of Q passes through a ring of constant aperture.
  const double per_logarithm = twelve_mu * 0.01 / (2 * pi * std::pow(crack.inlet_aperture, 3));
  const double near = 0.005 * crack.length;
  EXPECT_NEAR((crack.net_pressure_at(near) - crack.net_pressure_at(4 * near)) / std::log(4) /
                  per_logarithm,
              1, 0.02);
}

/// Between the vertices, with a lag. The tolerances are those of the quadratures here.
TEST(RadialFracture, TransitionSatisfiesItsEquations)
{
  const double time = 20, step = 0.5, stress = 1e5;
  const CrackHistory history(radial(100, 0.1, stress, 2), time + step);
  const SharpCrack crack = history.at(time).value();
  ASSERT_LT(crack.fluid_length, 0.9 * crack.length);
  EXPECT_NEAR(2 * pi * fluid_beyond(crack, 0, 1) / (0.01 * time), 1, 3e-3);
  EXPECT_NEAR(crack.net_pressure.back() / stress, -1, 1e-3);

  const double stress_intensity =
      2 * std::sqrt(crack.length / pi) *
      weigh_pressure(crack, [](const double x) { return -std::sqrt(1 - x * x); });
  EXPECT_NEAR(stress_intensity / std::sqrt(2e10 * 100), 1, 0.01);
  const double aperture =
      8 * crack.length / (pi * 2e10) *
      weigh_pressure(crack, [](const double x) { return x * std::acos(x) - std::sqrt(1 - x * x); });
  EXPECT_NEAR(aperture / crack.inlet_aperture, 1, 5e-3);

  const SharpCrack before = history.at(time - step).value(),
                   after = history.at(time + step).value();
  for (const std::size_t i : {12, 20, 28}) {
    const double ring = crack.position[i] * crack.aperture[i];
    const double passing = (fluid_beyond(after, i, 1) - fluid_beyond(before, i, 1) +
                            ring * (after.position[i] - before.position[i])) /
                           (2 * step);
    const double driven =
        -ring * std::pow(crack.aperture[i], 2) / 1.2 * pressure_gradient(crack, i);
    EXPECT_NEAR(driven / passing, 1, 0.01) << i;
  }
}

TEST(RadialFracture, RefusesLeakOffAndPowerLaws)
{
  CrackProblem leaky = radial(100, 1e-3, 1e7, 1), thinning = leaky;
  leaky.carter_coefficient = 1e-5;
  thinning.flow_index = 0.5;
  EXPECT_THROW(leaky.validate(), std::invalid_argument);
  EXPECT_THROW(thinning.validate(), std::invalid_argument);
}
} // namespace duofrac::reference::test
