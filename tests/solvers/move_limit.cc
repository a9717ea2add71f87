#include <duofrac/solvers/anderson.h>
#include <duofrac/solvers/move_limit.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
BlockVector make_scalar(const double value)
{
  BlockVector x = make_block_vector({std::make_shared<MPI::Partitioner>(1)});
  x[0] = value;
  return x;
}
} // namespace

TEST(MoveLimit, FollowsAContractionInFullOnceItsMovesAreShort)
{
  MoveLimit limit(1e-4);
  BlockVector x = make_scalar(1);
  for (unsigned int iteration = 0; iteration < 30; ++iteration) {
    const double old = x[0], change = -1.5 * old;
    limit.move(x, make_scalar(old + change), make_scalar(change), 0.2);
    EXPECT_NEAR(x[0], old + std::clamp(change, -0.2, 0.2), 1e-12);
  }
}

TEST(MoveLimit, ClosesInOnAFixedPointBetweenAFlatAndASteepSide)
{
  constexpr double tolerance = 2.5e-4;
  Random random;
  for (unsigned int trial = 0; trial < 50; ++trial) {
    const double root = random(0.3, 0.7), creep = random(0.005, 0.02), slope = random(10, 50);
    const auto residual = [&](const double x) {
      return std::clamp(slope * (root - x), -0.3, creep * (2 - x));
    };
    Anderson anderson(5);
    MoveLimit limit(tolerance);
    BlockVector x = make_scalar(0);
    for (unsigned int i = 0; i < 200 && std::abs(residual(x[0])) > tolerance; ++i) {
      BlockVector target = make_scalar(x[0] + residual(x[0]));
      anderson.accelerate(x, target);
      limit.move(x, target, make_scalar(residual(x[0])), 0.2);
    }
    EXPECT_NEAR(x[0], root, tolerance / slope) << trial;
  }
}
} // namespace duofrac::test
