#include <duofrac/reference/crack_problem.h>

#include "kgd_cases.h"

#include <limits>
#include <stdexcept>

namespace duofrac::reference::test
{
TEST(CrackProblem, ScalesFollowTheirDefinitions)
{
  const double modulus = 2e10, twelve_mu = 0.06, rate = 3e-3, stress = 5e6, time = 70;
  const CrackProblem problem{modulus, 80, twelve_mu / 12, rate, stress, 1};

  EXPECT_NEAR(std::pow(problem.dimensionless_toughness(1), 4),
              std::pow(32 * 80 / pi, 2) / (modulus * rate * twelve_mu), 1e-12);
  EXPECT_NEAR(problem.dimensionless_time(time),
              stress / modulus * std::cbrt(modulus * time / twelve_mu), 1e-12);
  EXPECT_NEAR(problem.length_scale(time),
              std::pow(modulus * std::pow(rate, 3) * std::pow(time, 4) / twelve_mu, 1.0 / 6),
              1e-10);
  EXPECT_NEAR(problem.strain_scale(time), std::cbrt(twelve_mu / (modulus * time)), 1e-16);
}

TEST(CrackProblem, NamesItsRegime)
{
  EXPECT_EQ(rock_of_toughness(5, 0).regime(100), "toughness-dominated, fluid lag under 1%");
  EXPECT_EQ(rock_of_toughness(1, 0).regime(100), "transitional, with fluid lag");
  EXPECT_EQ(rock_of_toughness(0.5, 0).regime(100), "viscosity-dominated, with fluid lag");
  EXPECT_EQ(rock_of_toughness(0.5, 30e6).regime(100), "viscosity-dominated, fluid lag under 1%");
}

TEST(CrackProblem, RejectsMeaninglessValues)
{
  EXPECT_NO_THROW(rock(0, 1e-3, 1e6).validate());
  EXPECT_THROW(rock(0, 1e-3, 0).validate(), std::invalid_argument);
  EXPECT_THROW(rock(100, 0, 0).validate(), std::invalid_argument);
  EXPECT_THROW(rock(100, 1e-3, -1).validate(), std::invalid_argument);
  EXPECT_THROW(rock(std::numeric_limits<double>::quiet_NaN(), 1e-3, 0).validate(),
               std::invalid_argument);
  EXPECT_THROW(rock(100, 1e-3, 0).regime(0), std::invalid_argument);
}
} // namespace duofrac::reference::test
