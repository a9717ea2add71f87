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
    steps.accept();
    const StepControl resumed(p.time, time, steps.halvings());
    EXPECT_EQ(resumed.is_finished(), steps.is_finished());
    EXPECT_EQ(resumed.target(), steps.target());
  }
}

TEST(StepControl, MeetsTheMultiplesOfANewStep)
{
  const Parameters p = make_case(2, {"Time/End time = 2", "Time/Time step = 0.75"});
  std::vector<double> times;
  for (StepControl steps(p.time, 0.7, 0); !steps.is_finished(); steps.accept())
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
