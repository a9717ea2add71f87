#include <duofrac/base/text.h>
#include <duofrac/schedule/breakpoints.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
std::vector<double> times_of(const std::vector<schedule::Breakpoint> &breakpoints)
{
  std::vector<double> times;
  times.reserve(breakpoints.size());
  for (const schedule::Breakpoint &breakpoint : breakpoints)
    times.push_back(breakpoint.time);
  return times;
}

std::vector<double> breakpoints_of(const std::string &entry, const double end)
{
  return times_of(make_case(2, {entry, "Time/End time = " + to_text(end, 17)}).time.breakpoints);
}

void expect_times(const std::vector<double> &times, const std::vector<double> &expected)
{
  ASSERT_EQ(times.size(), expected.size());
  for (std::size_t i = 0; i < times.size(); ++i)
    EXPECT_NEAR(times[i], expected[i], 1e-12 * expected[i]);
}
} // namespace

TEST(Breakpoints, AreTheJumpsAndKinksInsideAFormula)
{
  const auto of = [](const std::string &formula) {
    return breakpoints_of("Sources/Crack fluid = " + formula, 1e4);
  };
  expect_times(of("if(t < 1 min, 1e-3, 0)"), {60});
  expect_times(of("1e-3 * (t > 7) * (t < 7.5)"), {7, 7.5});
  expect_times(of("1e-3 * min(t / 30, 1)"), {30});
  expect_times(of("1e-6 * max(0, 20 - abs(t - 500))"), {480, 500, 520});
  expect_times(of("if(t < 5, 1e-3, if(t < 2, 1, 0))"), {5});
  expect_times(of("1e-3 * (1 + t / 1e4)"), {});
}

TEST(Breakpoints, FindASecondOfPumpingInYears)
{
  Random random;
  for (int trial = 0; trial < 20; ++trial) {
    const double start = random(1, 9e7), end = start + std::pow(10, random(0, 4));
    expect_times(breakpoints_of("Sources/Crack fluid = if(t > " + to_text(start, 17) + " && t < " +
                                    to_text(end, 17) + ", 1e-3, 0)",
                                1e8),
                 {start, end});
  }
}

TEST(Breakpoints, OutlineASmoothPulseThatALongStepWouldSwallow)
{
  const auto times = breakpoints_of("Sources/Crack fluid = 1e-3 * exp(-((t - 5050) / 10)^2)", 1e4);
  ASSERT_GT(times.size(), 6U);
  EXPECT_LT(times.size(), 20U);
  EXPECT_NEAR(times.front(), 5025, 10);
  EXPECT_NEAR(times.back(), 5075, 10);
}

TEST(Breakpoints, KeepALoadFromActingBeforeItsJump)
{
  const auto times = breakpoints_of("Boundaries/Traction y = top: if(t < 55, 0, 1e6)", 1000);
  expect_times(times, {54.99, 55});
}

TEST(Breakpoints, OfANoisyRecordAreItsTrueChanges)
{
  constexpr std::size_t n_rows = 1000000;
  Random random;
  schedule::Signal signal;
  std::vector<double> rates;
  for (std::size_t row = 0; row < n_rows; ++row) {
    const bool pumps = (row >= 1000 && row < 1300) || (row >= 400000 && row < 700000);
    rates.push_back((pumps ? 1 : 0) + random(-0.05, 0.05));
    signal.corners.push_back(row);
  }
  signal.value = [&](const double t) { return rates.at(std::min<std::size_t>(t, n_rows - 1)); };

  const schedule::Outline outline(signal, n_rows);
  const std::vector<double> times = times_of(find_breakpoints(outline, 1e4));
  EXPECT_LT(times.size(), 20U);
  for (const double change : {1000., 1300., 4e5, 7e5})
    EXPECT_EQ(std::count(times.begin(), times.end(), change), 1) << change;
  EXPECT_EQ(find_pumping(outline),
            (std::vector<std::pair<double, double>>{{1000, 1300}, {4e5, 7e5}}));
}
} // namespace duofrac::test
