#include <duofrac/reference/crack_history.h>
#include <duofrac/reference/kgd_similarity.h>

#include "integration.h"
#include "kgd_cases.h"

#include <algorithm>
#include <functional>
#include <random>
#include <stdexcept>

namespace duofrac::reference::test
{
namespace
{
SharpCrack crack_at(const CrackProblem &problem, const double time)
{
  return CrackHistory(problem, time).at(time).value();
}

CrackProblem leaky_rock()
{
  return {17e9 / (1 - 0.2 * 0.2), 142.5, 1e-8, 1e-2, 28e6, 2, 5.739e-4};
}
} // namespace

TEST(CrackHistory, ThinFluidInflatesTheNotchAndThenFollowsTheKVertex)
{
  const CrackProblem problem = rock(142.5, 1e-8, 0);
  const CrackHistory history(problem, 100);
  expect_close(history.at(4).value(), uniformly_filled(problem, problem.notch_length, 4), 2e-4);
  for (const double time : {6.0, 20.0, 100.0})
    expect_close(history.at(time).value(), k_vertex(problem, time), 2e-4);
}

TEST(CrackHistory, TendsToTheSimilaritySolutionWithLagAtZeroStress)
{
  for (const double toughness : {0.1, 0.6, 2.0}) {
    const CrackProblem problem = rock_of_toughness(toughness, 0);
    expect_close(crack_at(problem, 2000), similarity_with_lag(toughness).at(problem, 2000), 2e-4);
  }
}

TEST(CrackHistory, TendsToTheSimilaritySolutionWithoutLagUnderHighStress)
{
  for (const double toughness : {0.1, 1.0, 30.0}) {
    const CrackProblem problem = rock_of_toughness(toughness, 30e6);
    expect_close(crack_at(problem, 1e9), similarity_without_lag(toughness).at(problem, 1e9), 2e-4);
  }
}

TEST(CrackHistory, TendsToCartersLengthWhenLeakOffDominates)
{
  for (const double viscosity : {1e-8, 1e-3}) {
    CrackProblem problem = leaky_rock();
    problem.viscosity = viscosity;
    const double time = 1e14;
    const double length = problem.rate * std::sqrt(time) / (2 * pi * problem.carter_coefficient);
    EXPECT_NEAR(crack_at(problem, time).length / length, 1, 1e-3);
  }
}

TEST(CrackHistory, StoredAndLeakedFluidAddUpToTheInjection)
{
  CrackProblem problem = rock(71.25, 1e-2, 0.8e6);
  problem.carter_coefficient = 5e-5;
  problem.notch_length = 0.1; // So that the history is known almost from the start
  const double end = 100;
  const CrackHistory history(problem, end);

  // Both wings lose 8 C_L times the integral of the fluid length over u = sqrt(end - t).
  constexpr int n_points = 400;
  double leaked = 0;
  for (int k = 0; k < n_points; ++k) {
    const double u = (k + 0.5) / n_points * std::sqrt(end);
    if (const auto crack = history.at(end - u * u))
      leaked += 8 * problem.carter_coefficient * crack->fluid_length * std::sqrt(end) / n_points;
  }
  const double injected = problem.rate * end;
  EXPECT_GT(leaked, 0.3 * injected);
  EXPECT_NEAR((2 * fluid_beyond(history.at(end).value(), 0, 0) + leaked) / injected, 1, 2e-3);
}

TEST(CrackHistory, ProfileRunsFromTheInletToTheTipWithVaporInTheLag)
{
  const CrackProblem problem = rock(71.25, 1e-2, 0.8e6);
  const SharpCrack crack = crack_at(problem, 30);
  const auto &x = crack.position;

  EXPECT_EQ(x.front(), 0);
  EXPECT_EQ(x.back(), crack.length);
  EXPECT_EQ(std::adjacent_find(x.begin(), x.end(), std::greater_equal<>()), x.end());
  EXPECT_EQ(crack.aperture.front(), crack.inlet_aperture);
  EXPECT_EQ(crack.aperture.back(), 0);
  EXPECT_EQ(crack.net_pressure.front(), crack.inlet_net_pressure);
  EXPECT_NEAR(crack.net_pressure.back() / problem.confining_stress, -1, 1e-3);
  EXPECT_NEAR(2 * fluid_beyond(crack, 0, 0) / (problem.rate * 30), 1, 1e-3);
}

/// The figures come from a separate program with fixed cells. It is of first order where there is a
/// lag, so the viscous figures are its extrapolation from cells of 0.1 m and 0.05 m.
TEST(CrackHistory, AgreesWithAnotherDiscretization)
{
  expect_close(crack_at(rock(71.25, 1e-2, 0.8e6), 20), figures(15.495, 15.112, 1.8417e-3, 6.5278e5),
               3e-4);
  expect_close(crack_at(rock(71.25, 1e-2, 0), 100), figures(70.87, 42.114, 2.9498e-3, 3.1218e5),
               1e-3);
  expect_close(crack_at(leaky_rock(), 100), figures(26.634, 26.634, 1.0448e-3, 1.7367e5), 3e-4);
}

TEST(CrackHistory, DependsOnTheDimensionlessGroupsAlone)
{
  CrackProblem base = rock(71.25, 1e-2, 0.8e6);
  base.carter_coefficient = 2e-5;
  const SharpCrack crack = crack_at(base, 40);

  std::mt19937 generator(1);
  const auto factor = [&] {
    return std::pow(10, std::uniform_real_distribution(-4., 2.)(generator));
  };
  for (int trial = 0; trial < 4; ++trial) {
    const double x = factor(), w = factor(), p = factor(), t = factor();
    const CrackProblem stretched{base.plane_strain_modulus * p * x / w,
                                 base.energy_release_rate * p * w,
                                 base.viscosity * p * t * (w * w) / (x * x),
                                 base.rate * w * x / t,
                                 base.confining_stress * p,
                                 base.notch_length * x,
                                 base.carter_coefficient * w / std::sqrt(t)};
    expect_close(crack_at(stretched, 40 * t),
                 figures(crack.length * x, crack.fluid_length * x, crack.inlet_aperture * w,
                         crack.inlet_net_pressure * p),
                 1e-6);
  }
}

TEST(CrackHistory, NeedsNoNotch)
{
  CrackProblem problem = rock_of_toughness(0.5, 0);
  problem.notch_length = 0;
  expect_close(crack_at(problem, 10), similarity_with_lag(0.5).at(problem, 10), 1e-4);
}

TEST(CrackHistory, IsEmptyWhileTheNotchIsShutAndOutsideItsTimes)
{
  const CrackHistory history(rock(100, 1e-3, 30e6), 200);
  for (const double time : {-1.0, 0.0, 1.0, 201.0, std::nan("")})
    EXPECT_FALSE(history.at(time).has_value()) << time;
  EXPECT_TRUE(history.at(std::nextafter(200.0, 201.0)).has_value());
}

TEST(CrackHistory, ThrowsRatherThanGuess)
{
  EXPECT_THROW(CrackHistory(rock(100, 1e-3, 0), 0), std::invalid_argument);
  EXPECT_THROW(CrackHistory(rock(100, -1, 0), 1), std::invalid_argument);
  // The fluid would fill less of this crack than double precision can tell.
  EXPECT_THROW(CrackHistory(rock(1e-60, 1, 0), 100), std::runtime_error);
}
} // namespace duofrac::reference::test
