#include <duofrac/reference/crack_growth.h>
#include <duofrac/reference/scaling.h>

#include "kgd_cases.h"

#include <algorithm>
#include <limits>

namespace duofrac::reference::test
{
TEST(CrackGrowth, ConvergesUnderRefinementWithLagAndLeakOff)
{
  CrackProblem problem = rock(71.25, 1e-2, 0.8e6);
  problem.carter_coefficient = 2e-5;
  const ScaledProblem scaled = to_scaled(problem, 200);
  const CrackGrowth coarse(scaled, 1), usual(scaled, 2), finest(scaled, 4);

  double coarse_error = 0, usual_error = 0;
  for (int step = 5; step <= 20; ++step) {
    const double time = step / 20.0;
    const SharpCrack best = finest.at(time).value();
    coarse_error = std::max(coarse_error, discrepancy(coarse.at(time).value(), best));
    usual_error = std::max(usual_error, discrepancy(usual.at(time).value(), best));
  }
  EXPECT_LT(usual_error, 3e-4);
  EXPECT_LT(usual_error, coarse_error / 2);
}

TEST(CrackGrowth, KeepsItsAccuracyAsTheTipStopsAndStartsAtTheEndOfTheNotch)
{
  CrackProblem problem = rock_of_toughness(0.12, 30e6);
  problem.carter_coefficient = 1e-4;
  const ScaledProblem scaled = to_scaled(problem, 100);
  const CrackGrowth coarse(scaled, 1), usual(scaled, 2);

  int n_at_rest = 0;
  for (const double time : usual.times())
    if (time > 0.01 && time < 1) {
      const SharpCrack crack = usual.at(time).value();
      n_at_rest += crack.length == scaled.notch_length ? 1 : 0;
      EXPECT_LT(discrepancy(coarse.at(time).value(), crack), 2e-3) << time;
    }
  EXPECT_GT(n_at_rest, 0);
}

TEST(CrackGrowth, DiscrepancyDoesNotOverlookANegativeValue)
{
  EXPECT_NEAR(discrepancy(figures(1, 1, 2, 1), figures(1, 1, 1, 1.5)), std::log(2), 1e-15);
  EXPECT_EQ(discrepancy(figures(1, 1, -1, 1), figures(1, 1, 1, 1)),
            std::numeric_limits<double>::infinity());
}
} // namespace duofrac::reference::test
