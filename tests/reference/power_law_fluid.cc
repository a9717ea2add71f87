#include <duofrac/reference/crack_history.h>
#include <duofrac/reference/kgd_similarity.h>

#include "integration.h"
#include "kgd_cases.h"

namespace duofrac::reference::test
{
namespace
{
CrackProblem gel(const double flow_index, const double energy_release_rate, const double stress)
{
  CrackProblem problem = rock(energy_release_rate, 0.5, stress);
  problem.flow_index = flow_index;
  return problem;
}

/// M' of that gel.
double gel_resistance(const double n)
{
  return std::pow(2, n + 1) * std::pow((2 * n + 1) / n, n) * 0.5;
}
} // namespace

TEST(PowerLawFluid, IndexOneIsThePublishedMVertex)
{
  EXPECT_NEAR(similarity_for_power_law(1).gamma / 0.61524, 1, 5e-4);
}

/// In SI units. The tolerances are those of the quadratures here.
TEST(PowerLawFluid, SimilaritySolutionSatisfiesItsEquations)
{
  for (const double n : {0.2, 0.5, 0.8}) {
    const CrackProblem problem = gel(n, 0, 1e7);
    const double time = 50;
    const SharpCrack crack = similarity_for_power_law(n).at(problem, time);
    EXPECT_NEAR(2 * fluid_beyond(crack, 0, 0) / (problem.rate * time), 1, 1e-3);

    // By reciprocity, the volume weighs the pressure with Sneddon's ellipse.
    const double work = weigh_pressure(
        crack, [](const double x) { return (std::asin(x) + x * std::sqrt(1 - x * x)) / 2; });
    EXPECT_NEAR(8 * crack.length * crack.length * work / problem.plane_strain_modulus /
                    (problem.rate * time),
                1, 2e-3);
    const double moment = weigh_pressure(
        crack, [](const double x) { return std::asin(x) + (x > 0 ? x * std::acosh(1 / x) : 0); });
    EXPECT_NEAR(8 * crack.length * moment / (pi * problem.plane_strain_modulus) /
                    crack.inlet_aperture,
                1, 2e-3);

    for (const std::size_t i : {10, 30, 50}) {
      const double w = crack.aperture[i];
      const double passing =
          (fluid_beyond(crack, i, 0) + (n + 1) / (n + 2) * crack.position[i] * w) / time;
      const double gradient = gel_resistance(n) * std::pow(passing, n) / std::pow(w, 2 * n + 1);
      EXPECT_NEAR(-pressure_gradient(crack, i) / gradient, 1, 3e-3) << n << ", " << i;
    }
  }
}

TEST(PowerLawFluid, TipHasTheViscousAsymptote)
{
  // w = A s^a opens under p = E' A a cot(pi a) s^(a - 1) / 4, and the fluid moves with the tip.
  for (const double n : {0.3, 0.6}) {
    const CrackProblem problem = gel(n, 0, 1e7);
    const SharpCrack crack = similarity_for_power_law(n).at(problem, 50);
    const double a = 2 / (n + 2), velocity = (n + 1) / (n + 2) * crack.length / 50;
    const double amplitude =
        std::pow(4 * gel_resistance(n) * std::pow(velocity, n) * std::tan(pi * a) /
                     (problem.plane_strain_modulus * a * (a - 1)),
                 1 / (n + 2));
    const std::size_t i = 88; // 1e-4 of the length from the tip
    EXPECT_NEAR(crack.aperture[i] / (amplitude * std::pow(crack.length - crack.position[i], a)), 1,
                0.01);
  }
}

TEST(PowerLawFluid, HistoryTendsToTheSimilaritySolutionInWeakRockUnderHighStress)
{
  for (const double n : {0.3, 0.7}) {
    const CrackProblem problem = gel(n, 1e-3, 1e8);
    expect_close(CrackHistory(problem, 1000).at(1000).value(),
                 similarity_for_power_law(n).at(gel(n, 0, 1e8), 1000), 1e-3);
  }
}

TEST(PowerLawFluid, ThinGelFollowsTheKVertex)
{
  CrackProblem problem = gel(0.4, 142.5, 1e7);
  problem.viscosity = 1e-6;
  expect_close(CrackHistory(problem, 100).at(100).value(), k_vertex(problem, 100), 1e-3);
}
} // namespace duofrac::reference::test
