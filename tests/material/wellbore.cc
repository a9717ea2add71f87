#include <duofrac/material/wellbore.h>

#include "../support.h"

namespace duofrac::test
{
TEST(Wellbore, BalancesItsFluidAndObeysEachPerforation)
{
  Random random;
  for (unsigned int sample = 0; sample < 500; ++sample) {
    Wellbore well{
        random(0.1, 10), random(-0.01, 0.05), sample % 2 * random(0, 1e-8), random(0, 4e7), {},
        random(1e4, 1e6)};
    std::vector<double> pressures;
    for (unsigned int k = 0; k <= sample % 5; ++k) {
      well.frictions.push_back(sample % 3 * random(0, 1e12));
      pressures.push_back(3e7 + random(-1e6, 1e6));
    }
    const Wellbore::Division division = well.divide(pressures);

    double volume = well.storage * (division.pressure - well.old_pressure),
           moved = std::abs(volume);
    for (std::size_t k = 0; k < pressures.size(); ++k) {
      const double q = division.volumes[k] / well.time_step;
      EXPECT_NEAR((well.frictions[k] * std::abs(q) + well.resistance) * q,
                  division.pressure - pressures[k], 1e-3);
      volume += division.volumes[k];
      moved += std::abs(division.volumes[k]);
    }
    EXPECT_NEAR(volume, well.pumped_volume, 1e-12 * moved);
  }
}
} // namespace duofrac::test
