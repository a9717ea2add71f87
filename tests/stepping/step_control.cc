#include <duofrac/driver/step_control.h>

#include "../support.h"

namespace duofrac::test
{
TEST(StepControl, MeetsEveryMultipleAndTheEndWhicheverStepsFail)
{
  const Parameters p = make_case(2, {"Time/End time = 2.05", "Time/Time step = 0.1"});
  Random random;
  std::vector<double> times{0};
  for (StepControl steps(p.time); !steps.is_finished();)
    if (random(0, 1) > 0.3 || !steps.shorten()) {
      EXPECT_GT(steps.target(), times.back());
      times.push_back(steps.target());
      steps.accept();
    }

  EXPECT_GT(times.size(), 25U);
  EXPECT_EQ(times.back(), 2.05);
  for (int k = 1; k <= 20; ++k)
    EXPECT_EQ(std::count(times.begin(), times.end(), 0.1 * k), 1);
}

TEST(StepControl, TakesALongFirstStepOnce)
{
  const Parameters p = make_case(2, {"Time/Time step = 0.125", "Time/First step = 0.375"});
  StepControl steps(p.time), failing(p.time);
  EXPECT_EQ(steps.target(), 0.375);
  steps.accept();
  EXPECT_EQ(steps.target(), 0.5);
  failing.shorten();
  EXPECT_EQ(failing.target(), 0.125);
}

TEST(StepControl, GoesOnFromAnyStepAsIfUnbroken)
{
  const Parameters p = make_case(2, {"Time/End time = 2.05", "Time/Time step = 0.1"});
  Random random;
  for (StepControl steps(p.time); !steps.is_finished();) {
    while (random(0, 1) < 0.3 && steps.shorten()) {
    }
    const double time = steps.target();
    if (!steps.accept(random(0, 1.2)))
      continue;
    const StepControl resumed(p.time, time, steps.pace());
    EXPECT_EQ(resumed.is_finished(), steps.is_finished());
    EXPECT_EQ(resumed.target(), steps.target());
  }
}

TEST(StepControl, SubstepsFollowAFastTipAndEndOnTheSteps)
{
  const Parameters p = make_case(2, {"Time/End time = 40", "Time/Time step = 1"});
  const auto speed_at = [](const double time) { return time < 20 ? 3 : 0.1; };
  std::vector<double> ends;
  double now = 0;
  for (StepControl steps(p.time); !steps.is_finished();) {
    const double length = steps.target() - now, advance = speed_at(now) * length;
    if (now > 3 && now < 20) {
      EXPECT_NEAR(advance, 0.75 * p.time.tip_advance, 0.25 * p.time.tip_advance);
    }
    if (now > 25) {
      EXPECT_EQ(length, 1);
    }
    now = steps.target();
    if (steps.accept(advance))
      ends.push_back(now);
  }
  std::vector<double> multiples(40);
  std::iota(multiples.begin(), multiples.end(), 1);
  EXPECT_EQ(ends, multiples);
}

TEST(StepControl, DoesNotChaseATipThatJumpsFromCellToCell)
{
  const Parameters p = make_case(2, {"Time/End time = 40", "Time/Time step = 1"});
  StepControl steps(p.time);
  for (unsigned int k = 0; !steps.is_finished(); ++k)
    EXPECT_TRUE(steps.accept(k % 3 == 0 ? 0.9 : 0.05));
}

TEST(StepControl, MeetsTheMultiplesOfANewStep)
{
  const Parameters p = make_case(2, {"Time/End time = 2", "Time/Time step = 0.75"});
  std::vector<double> times;
  for (StepControl steps(p.time, 0.7, {}); !steps.is_finished(); steps.accept())
    times.push_back(steps.target());
  EXPECT_EQ(times, (std::vector<double>{0.75, 1.5, 2}));
}

TEST(StepControl, GivesUpAtTheShortestStep)
{
  StepControl steps(make_case(2).time);
  unsigned int halvings = 0;
  while (steps.shorten())
    ++halvings;
  EXPECT_EQ(halvings, 20U);
  EXPECT_GT(steps.target(), 0);
}
} // namespace duofrac::test
