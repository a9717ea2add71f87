#include <duofrac/reference/kgd_similarity.h>

#include "kgd_cases.h"

#include <algorithm>
#include <stdexcept>

namespace duofrac::reference::test
{
namespace
{
SharpCrack figures_of(const KgdSimilarity &solution)
{
  return figures(solution.gamma, solution.xi_f, solution.omega.front(), solution.pi.front());
}

double profile_at(const KgdSimilarity &solution, const std::vector<double> &values, const double xi)
{
  const auto &points = solution.xi;
  const auto i = std::upper_bound(points.begin(), points.end(), xi) - points.begin();
  return values[i] + (values[i] - values[i - 1]) * (xi - points[i]) / (points[i] - points[i - 1]);
}
} // namespace

TEST(KgdSimilarity, ZeroToughnessIsTheMVertex)
{
  // The published figure is 0.03% below the limit of this method and of piecewise-constant
  // pressure.
  EXPECT_NEAR(similarity_without_lag(0).gamma / 0.61524, 1, 5e-4);
}

TEST(KgdSimilarity, MVertexHasTheViscousTipAsymptote)
{
  // w = 2^(1/3) 3^(5/6) (mu' V / E')^(1/3) s^(2/3), at a distance s behind a tip of velocity V.
  const KgdSimilarity solution = similarity_without_lag(0);
  const double to_tip = 1e-3, velocity = 2 * solution.gamma / 3;
  const double expected =
      std::cbrt(2 * std::pow(3, 2.5) * velocity * std::pow(to_tip * solution.gamma, 2));
  EXPECT_NEAR(profile_at(solution, solution.omega, 1 - to_tip) / expected, 1, 5e-3);
}

TEST(KgdSimilarity, LargeToughnessIsTheKVertexWithSneddonsOpening)
{
  const CrackProblem problem = rock_of_toughness(100, 0);
  const SharpCrack crack = similarity_without_lag(100).at(problem, 50);
  const SharpCrack expected = k_vertex(problem, 50);

  expect_close(crack, expected, 1e-5);
  for (std::size_t i = 0; i < crack.position.size(); ++i) {
    const double xi = crack.position[i] / crack.length;
    EXPECT_NEAR(crack.aperture[i] / expected.inlet_aperture, std::sqrt(1 - xi * xi), 1e-5);
    EXPECT_NEAR(crack.net_pressure[i] / expected.inlet_net_pressure, 1, 1e-4);
  }
}

/// The figures come from a separate program, with 800 strips of constant pressure.
TEST(KgdSimilarity, AgreesWithAnotherDiscretization)
{
  const double tolerance = 1e-4;
  expect_close(figures_of(similarity_without_lag(1)), figures(0.59925, 1, 1.1416, 0.55584),
               tolerance);
  expect_close(figures_of(similarity_without_lag(3)), figures(0.43426, 1, 1.4818, 0.87678),
               tolerance);
  expect_close(figures_of(similarity_with_lag(0.13882)), figures(5.5529, 0.1, 1.0253, 0.30152),
               tolerance);
  expect_close(figures_of(similarity_with_lag(1.0859)), figures(0.66721, 0.9, 1.0944, 0.5139),
               tolerance);
}

/// From the same program.
TEST(KgdSimilarity, ProfilesAgreeWithAnotherDiscretization)
{
  const KgdSimilarity full = similarity_without_lag(0.5934);
  EXPECT_NEAR(profile_at(full, full.omega, 0.5), 0.90527, 3e-4);
  EXPECT_NEAR(profile_at(full, full.pi, 0.5), 0.43096, 3e-4);

  const KgdSimilarity lagging = similarity_with_lag(0.5934);
  EXPECT_NEAR(profile_at(lagging, lagging.pi, 0.3), 0.28453, 3e-4);
  EXPECT_NEAR(profile_at(lagging, lagging.omega, 0.8), 0.29762, 3e-4);
  EXPECT_NEAR(profile_at(lagging, lagging.pi, 0.8), 0, 1e-8);
}

TEST(KgdSimilarity, LagShrinksAndVanishesAsToughnessRises)
{
  double xi_f = 0;
  for (const double toughness : {0.05, 0.2, 0.8, 1.5, 2.5}) {
    const double next = similarity_with_lag(toughness).xi_f;
    EXPECT_GT(next, xi_f);
    xi_f = next;
  }
  expect_close(figures_of(similarity_with_lag(3)), figures_of(similarity_without_lag(3)), 1e-5);
}

TEST(KgdSimilarity, RejectsMeaninglessArguments)
{
  EXPECT_THROW(similarity_without_lag(-1), std::invalid_argument);
  EXPECT_THROW(similarity_with_lag(0), std::invalid_argument);
  const KgdSimilarity solution = similarity_with_lag(1);
  EXPECT_THROW(solution.at(rock_of_toughness(2, 0), 1), std::invalid_argument);
  EXPECT_THROW(solution.at(rock_of_toughness(1, 0), 0), std::invalid_argument);
}
} // namespace duofrac::reference::test
