#include <duofrac/stepping/step_control.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
constexpr bool transient = true, static_load = false;

parameters::Time time_of(const double end, const double step,
                         const std::vector<schedule::Breakpoint> &breakpoints = {})
{
  parameters::Time time = make_case(2).time;
  time.end = end;
  time.step = time.first_step = step;
  time.breakpoints = breakpoints;
  return time;
}

/// Backward Euler on y' = -y / decay_time, with the exact error of each step.
std::vector<double> follow_decay(const parameters::Time &time, const double decay_time)
{
  std::vector<double> ends{0};
  for (StepControl steps(time, transient); !steps.is_finished();) {
    const double error = std::pow((steps.target() - ends.back()) / decay_time, 2) / 2 *
                         std::exp(-steps.target() / decay_time);
    if (!steps.tolerates(error))
      continue;
    ends.push_back(steps.target());
    steps.accept(error);
  }
  return ends;
}
} // namespace

TEST(StepControl, HasARowAtEachMultipleAndBreakpointWhateverErrorsAndFailuresCome)
{
  Random random;
  for (int trial = 0; trial < 50; ++trial) {
    parameters::Time time = time_of(2.05, 0.1);
    for (double t = random(0, 1); t < time.end; t += std::pow(10, random(-7, 0)))
      time.breakpoints.push_back({t, random(1e-4, 1), random(0, 1)});
    std::vector<double> rows;
    double now = 0;
    for (StepControl steps(time, transient); !steps.is_finished();) {
      const double error = std::pow(10, random(-6, -1)), target = steps.target();
      ASSERT_GT(target, now);
      ASSERT_LT(target - now, 0.1 * (1 + 1e-9));
      if ((random(0, 1) < 0.2 && steps.shorten()) || !steps.tolerates(error)) {
        ASSERT_LT(steps.target(), target);
        continue;
      }
      now = target;
      if (steps.accept(error, random(0, 0.8)))
        rows.push_back(now);
    }

    EXPECT_EQ(rows.back(), 2.05);
    for (int k = 1; k <= 20; ++k)
      EXPECT_EQ(std::count(rows.begin(), rows.end(), 0.1 * k), 1);
    for (const schedule::Breakpoint &breakpoint : time.breakpoints)
      EXPECT_EQ(std::count(rows.begin(), rows.end(), breakpoint.time), 1);
  }
}

TEST(StepControl, FollowsADecayCloselyAndThenGrowsToTheLongestStep)
{
  const parameters::Time time = time_of(1e6, 1e4, {{10, 10, 1}});
  const std::vector<double> ends = follow_decay(time, 100);
  double y = 1, worst = 0;
  for (std::size_t i = 1; i < ends.size(); ++i) {
    y /= 1 + (ends[i] - ends[i - 1]) / 100;
    worst = std::max(worst, std::abs(y - std::exp(-ends[i] / 100)));
  }
  EXPECT_LT(worst, 0.025);
  EXPECT_LT(ends.size(), 150U);
  EXPECT_EQ(ends.back() - ends.end()[-2], 1e4);
}

TEST(StepControl, TakesEvenStepsForStaticLoadsAndWithAToleranceOfOne)
{
  parameters::Time time = time_of(1, 0.25);
  EXPECT_EQ(StepControl(time, static_load).target(), 0.25);
  EXPECT_LT(StepControl(time, transient).target(), 0.25);
  time.tolerance = 1;
  EXPECT_EQ(follow_decay(time, 0.1), (std::vector<double>{0, 0.25, 0.5, 0.75, 1}));
}

TEST(StepControl, GivesTheFluidTimeToFillItsFirstCells)
{
  parameters::Time time = time_of(64, 8);
  time.fillings.push_back({0, 4});
  StepControl steps(time, transient);
  EXPECT_EQ(steps.target(), 4);
  EXPECT_TRUE(steps.tolerates(1));
}

TEST(StepControl, TakesALongFirstStepOnce)
{
  const Parameters p = make_case(2, {"Time/Time step = 0.125", "Time/First step = 0.375"});
  StepControl steps(p.time, transient), failing(p.time, transient);
  EXPECT_EQ(steps.target(), 0.375);
  steps.accept();
  EXPECT_EQ(steps.target(), 0.5);
  failing.shorten();
  EXPECT_LE(failing.target(), 0.125);
}

TEST(StepControl, GoesOnFromAnyRowAsIfUnbroken)
{
  const parameters::Time time = time_of(2.05, 0.1, {{0.33, 0.01, 1}, {0.34, 0.01, 1}});
  Random random;
  for (StepControl steps(time, transient); !steps.is_finished();) {
    while (random(0, 1) < 0.3 && steps.shorten()) {
    }
    const double now = steps.target();
    if (!steps.accept(random(0, 0.01), random(0, 1.2)) || steps.is_finished())
      continue;
    const auto pace = StepControl::Pace::from_numbers(steps.pace().to_numbers());
    EXPECT_EQ(StepControl(time, transient, now, pace).target(), steps.target());
  }
}

TEST(StepControl, StartsShortWhereARunEndedAtABreakpointOfItsSequel)
{
  const parameters::Time years = time_of(1e8, 1e6),
                         with_job = time_of(1e8 + 640, 1e6, {{1e8, 640, 1}});
  StepControl steps(years, transient);
  while (!steps.is_finished())
    steps.accept(0.);
  EXPECT_EQ(StepControl(with_job, transient, 1e8, steps.pace()).target(), 1e8 + 20);
}

TEST(StepControl, APeriodThatEndsSoonerHasTheSameStepsUntilThen)
{
  parameters::Time time = time_of(1000, 100, {{10, 10, 1}});
  std::vector<double> whole = follow_decay(time, 30);
  whole.resize(25);
  time.planned_end = std::exchange(time.end, whole.back());
  EXPECT_EQ(follow_decay(time, 30), whole);
}

TEST(StepControl, SubstepsFollowAFastTipAndEndOnTheSteps)
{
  const parameters::Time time = time_of(40, 1);
  const auto speed_at = [](const double t) { return t < 20 ? 3 : 0.1; };
  std::vector<double> ends;
  double now = 0;
  for (StepControl steps(time, static_load); !steps.is_finished();) {
    const double length = steps.target() - now, advance = speed_at(now) * length;
    if (now > 3 && now < 20) {
      EXPECT_NEAR(advance, 0.75 * time.tip_advance, 0.25 * time.tip_advance);
    }
    if (now > 25) {
      EXPECT_EQ(length, 1);
    }
    now = steps.target();
    if (steps.accept({}, advance))
      ends.push_back(now);
  }
  std::vector<double> multiples(40);
  std::iota(multiples.begin(), multiples.end(), 1);
  EXPECT_EQ(ends, multiples);
}

TEST(StepControl, DoesNotChaseATipThatJumpsFromCellToCell)
{
  const parameters::Time time = time_of(40, 1);
  StepControl steps(time, static_load);
  for (unsigned int k = 0; !steps.is_finished(); ++k)
    EXPECT_TRUE(steps.accept({}, k % 3 == 0 ? 0.9 : 0.05));
}

TEST(StepControl, MeetsTheMultiplesOfANewStep)
{
  const parameters::Time time = time_of(2, 0.75);
  std::vector<double> times;
  for (StepControl steps(time, static_load, 0.7); !steps.is_finished(); steps.accept())
    times.push_back(steps.target());
  EXPECT_EQ(times, (std::vector<double>{0.75, 1.5, 2}));
}

TEST(StepControl, GivesUpAtTheShortestStep)
{
  const parameters::Time time = time_of(1, 0.01);
  StepControl steps(time, static_load);
  unsigned int halvings = 0;
  while (steps.shorten())
    ++halvings;
  EXPECT_EQ(halvings, 20U);
  EXPECT_GT(steps.target(), 0);
}
} // namespace duofrac::test
