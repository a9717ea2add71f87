#include <duofrac/base/stopwatch.h>

#include <gtest/gtest.h>

#include <thread>

namespace duofrac::test
{
TEST(Stopwatch, CountsNoSecondTwice)
{
  Stopwatch watch;
  {
    const Stopwatch::Lap outer(watch, "outer");
    const Stopwatch::Lap inner(watch, "inner");
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  EXPECT_GE(watch.by_task().at("inner"), 0.02);
  EXPECT_LE(watch.by_task().at("inner") + watch.by_task().at("outer"), watch.elapsed());
}
} // namespace duofrac::test
