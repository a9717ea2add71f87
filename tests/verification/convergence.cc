#include <duofrac/verification/convergence.h>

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

TEST(ConvergenceTable, LeavesOutAnInletPressureThatIsSingularOnAnyLevel)
{
  std::vector<Level> levels;
  for (const double h : {0.4, 0.2}) {
    Row row;
    for (const char *name : {"time", "dofs", "wall_time", "crack_area", "crack_radius",
                             "inlet_pressure", "inlet_net_pressure"})
      row.add(name, 1 + h);
    row.add("error_crack_radius", h * h);
    if (h < 0.3)
      row.add("error_inlet_net_pressure", h);
    levels.push_back({h, 2 * h, h, {row}});
  }
  const Row finest = tabulate_convergence(levels).back();
  EXPECT_NEAR(finest["order_crack_radius"], 2, 1e-12);
  for (const char *name : {"crack_area", "inlet_pressure", "inlet_net_pressure"})
    EXPECT_FALSE(finest.has(name)) << name;
}
} // namespace duofrac::test
