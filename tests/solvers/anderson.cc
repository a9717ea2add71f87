#include <duofrac/solvers/anderson.h>

#include "../support.h"

namespace duofrac::test
{
TEST(Anderson, FindsTheFixedPointOfASlowLinearMapInAFewSteps)
{
  const std::vector<double> rates{0.99, 0.9, 0.5, 0.1};
  BlockVector x = make_block_vector({std::make_shared<MPI::Partitioner>(rates.size())}), image = x;
  Anderson anderson(5);
  for (unsigned int iteration = 0; iteration < 6; ++iteration) {
    for (unsigned int i = 0; i < rates.size(); ++i)
      image[i] = rates[i] * x[i] + 1;
    anderson.accelerate(x, image);
    x = image;
  }
  for (unsigned int i = 0; i < rates.size(); ++i)
    EXPECT_NEAR(x[i], 1 / (1 - rates[i]), 1e-6);
}

/// As where a tip is about to snap to the next cell: the residual nearly vanishes, but has no root.
TEST(Anderson, PassesALeastResidualThatIsNoRoot)
{
  Random random;
  for (unsigned int trial = 0; trial < 50; ++trial) {
    const double gap = random(3e-4, 1e-3), neck = random(0.2, 0.8);
    const auto residual = [&](const double x) {
      return std::min(gap + 0.02 * (x - neck) * (x - neck), 0.03 * (1.5 - x));
    };
    BlockVector x = make_block_vector({std::make_shared<MPI::Partitioner>(1)}), image = x;
    Anderson anderson(5);
    for (unsigned int i = 0; i < 40 && std::abs(residual(x[0])) > 1e-6; ++i) {
      image[0] = x[0] + residual(x[0]);
      anderson.accelerate(x, image);
      x[0] += std::clamp(image[0] - x[0], -0.2, 0.2);
    }
    EXPECT_NEAR(x[0], 1.5, 1e-4) << trial;
  }
}
} // namespace duofrac::test
