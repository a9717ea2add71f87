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
} // namespace duofrac::test
