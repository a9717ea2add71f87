#include <duofrac/stepping/error_estimate.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ErrorEstimate, IsTheLocalErrorOfBackwardEulerOnUnevenSteps)
{
  Random random;
  ErrorEstimate estimate;
  double time = 0, y = 1;
  for (int k = 0; k < 50; ++k) {
    const double step = random(0.002, 0.02), exact = y * std::exp(-step);
    time += step;
    y /= 1 + step;
    const std::optional<double> error = estimate.of_step(time, {{y}});
    ASSERT_EQ(error.has_value(), k >= 2);
    if (error) {
      EXPECT_NEAR(error.value() / (y / exact - 1), 1, 0.03);
    }
    estimate.add_step(time, {{y}});
    estimate = k % 2 == 0 ? estimate : ErrorEstimate::from_numbers(estimate.to_numbers());
  }
}

TEST(ErrorEstimate, FollowsSecondsAfterYears)
{
  ErrorEstimate estimate;
  for (const double time : {1e7, 2e7})
    estimate.add_step(time, {{1}});
  estimate.add_step(2e7 + 1, {{2}});
  EXPECT_EQ(estimate.of_step(2e7 + 3, {{4}}), 0);
  EXPECT_FALSE(estimate.of_step(3e7, {{4}}));
}

TEST(ErrorEstimate, TakesTheWorstIndicatorOnItsOwnScale)
{
  ErrorEstimate estimate;
  estimate.add_step(1, {{100}, {0}});
  estimate.add_step(2, {{100}, {0}});
  EXPECT_EQ(estimate.of_step(3, {{100}, {0}}), 0);
  EXPECT_EQ(estimate.of_step(3, {{100}, {2, 10}}), 0.1);
  EXPECT_EQ(estimate.of_step(3, {{102, 0, 4}, {2, 10}}), 0.25);
  EXPECT_EQ(estimate.of_step(3, {{102, 0, 4, 0.5}, {2, 10}}), 0.125);
}
} // namespace duofrac::test
