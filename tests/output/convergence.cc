#include <duofrac/output/convergence.h>

#include <gtest/gtest.h>

#include <cmath>

namespace duofrac::test
{
TEST(Richardson, RecoversTheLimitAtAnyOrder)
{
  for (const double order : {0.5, 1., 2., 3.3}) {
    std::vector<double> values;
    for (const double h : {0.4, 0.2, 0.1})
      values.push_back(7 - 3 * std::pow(h, order));
    EXPECT_NEAR(extrapolate(values), 7, 1e-12);
  }
  EXPECT_NEAR(extrapolate({7.4, 7.2}), 7, 1e-12);
}

TEST(Richardson, GivesNoLimitForValuesThatSwingOrDiverge)
{
  EXPECT_TRUE(std::isnan(extrapolate({1, 1.2, 1.1})));
  EXPECT_TRUE(std::isnan(extrapolate({1, 1.1, 1.3})));
}
} // namespace duofrac::test
