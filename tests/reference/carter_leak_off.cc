#include <duofrac/reference/carter_leak_off.h>

#include "kgd_cases.h"

namespace duofrac::reference::test
{
TEST(CarterLeakOff, FrontMovingAsTheRootOfTimeLosesFluidAtAConstantRate)
{
  const double coefficient = 0.3, pace = 2, now = 9;
  CarterLeakOff leak_off(coefficient);
  for (const double time : {0.5, 1.0, 4.0, now})
    leak_off.advance(time, pace * std::sqrt(time));

  EXPECT_NEAR(leak_off.volume(), pi * coefficient * pace * now, 1e-12);
  const std::vector<double> positions{0, 1, 4, 5.9, 6};
  const std::vector<double> rates = leak_off.rates_beyond(positions);
  for (std::size_t i = 0; i < positions.size(); ++i)
    EXPECT_NEAR(rates[i], 2 * coefficient * pace * std::acos(positions[i] / 6), 1e-12);
}

TEST(CarterLeakOff, StripWettedAtOnceFollowsCartersLaw)
{
  const double coefficient = 0.3, length = 2, now = 9;
  CarterLeakOff leak_off(coefficient);
  for (const double time : {1e-10, 1.0, now})
    leak_off.advance(time, length);

  EXPECT_NEAR(leak_off.volume(), 4 * coefficient * length * std::sqrt(now), 1e-8);
  EXPECT_NEAR(leak_off.rates_beyond({length / 2})[0], coefficient * length / std::sqrt(now), 1e-8);
}
} // namespace duofrac::reference::test
