#include <duofrac/material/wall_law.h>
#include <duofrac/material/wall_layer.h>

#include "../support.h"

namespace duofrac::test
{
/// A unit of crack with a column of cells behind it, in units where h, the storage and the mobility
/// are 1. Returns what both faces have lost after each step, under the given crack pressures.
inline std::vector<double> lose_into_column(const std::vector<double> &pressures, const double step,
                                            const double cake_coefficient = 0)
{
  constexpr unsigned int n = 400;
  std::vector<double> pores(n), reach(n), offset(n), history;
  const WallLayer layer(1, 1, 1, step, 1, 1);
  WallLayer::Charges charges{};
  WallLaw law{layer.conductance};
  law.closure_excess = 1e-3;
  for (const double pressure : pressures) {
    // Backward Euler, eliminated from the far end: p[i] = offset[i] + reach[i] * (inflow to i).
    for (unsigned int i = n; i-- > 0;) {
      const double onward = i + 1 < n ? 1 / (1 / step + reach[i + 1]) : 0;
      reach[i] = 1 / (1 + onward);
      offset[i] = reach[i] * (pores[i] + (i + 1 < n ? onward * offset[i + 1] : 0));
    }
    law.memory = layer.memory(charges);
    law.by_carters_law = carter_loss(cake_coefficient, law.lost, 1, 1, step);
    double loss = 0;
    for (unsigned int iteration = 0; iteration < 20; ++iteration) {
      const WallLaw::Loss trial = law.darcy(pressure, offset[0] + reach[0] * loss / 2);
      loss += (trial.volume - loss) / (1 - trial.by_pore_pressure * reach[0] / 2);
    }
    double inflow = loss / 2;
    for (unsigned int i = 0; i < n; ++i) {
      const double old = std::exchange(pores[i], offset[i] + reach[i] * inflow);
      inflow -= pores[i] - old;
    }
    charges = layer.charged(charges, loss);
    history.push_back(law.lost += loss);
  }
  return history;
}

inline double lost_by_half_spaces(const double time)
{
  return 4 * std::sqrt(time / dealii::numbers::PI);
}

TEST(WallLayer, LosesAsAHalfSpaceAtAnyDiffusionLength)
{
  Random random;
  for (unsigned int sample = 0; sample < 40; ++sample) {
    const double time = std::pow(10, random(-8, 3));
    EXPECT_NEAR(lose_into_column(std::vector(100, 1.), time / 100).back() /
                    lost_by_half_spaces(time),
                1, 0.015)
        << time;
  }
}

TEST(WallLayer, GivesFluidBackWhenThePressureFalls)
{
  std::vector pressures(200, 0.);
  std::fill_n(pressures.begin(), 100, 1.);
  for (const double time : {1e-6, 1e-2, 1., 100.})
    EXPECT_NEAR(lose_into_column(pressures, time / 100).back() / lost_by_half_spaces(time),
                std::sqrt(2.) - 1, 0.01);
}

/// The cake takes the share (C / C_w)^2 of the pressure, and the rock C / C_c.
TEST(WallLaw, CakeAndRockCombineAsInSeries)
{
  const double rock = 1 / std::sqrt(dealii::numbers::PI);
  for (const double time : {1e-4, 1., 100.})
    for (const double cake : {0.03, 0.5, 10.}) {
      const double both = 2 * rock * cake / (cake + std::hypot(cake, 2 * rock));
      EXPECT_NEAR(lose_into_column(std::vector(100, 1.), time / 100, cake).back() /
                      (4 * both * std::sqrt(time)),
                  1, 0.015);
    }
}
} // namespace duofrac::test
