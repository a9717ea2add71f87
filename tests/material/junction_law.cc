#include <duofrac/material/junction_law.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
const auto rock = Elasticity<3>::from_young(3, 0.3);

CrackResponse<3> junction_of(const std::vector<Tensor<1, 3>> &normals,
                             const SymmetricTensor<2, 3> &in_situ, const double pressure,
                             const SymmetricTensor<2, 3> &strain, const bool have_opened)
{
  Junction<3> junction;
  for (const Tensor<1, 3> &n : normals)
    junction.add({n, n, in_situ * n + pressure * n, true}, Friction{0.4, 0.05});
  return junction.response(rock, strain, have_opened);
}
} // namespace

TEST(JunctionLaw, DerivativesMatchFiniteDifferences)
{
  constexpr double step = 1e-7;
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const std::vector normals{random.direction<3>(), random.direction<3>(), random.direction<3>()};
    const auto in_situ = random.tensor<3>(), strain = random.tensor<3>(), de = random.tensor<3>();
    const double pressure = random(), dp = random();
    const auto at = [&](const double s) {
      return junction_of(normals, in_situ, pressure + s * dp, strain + s * de, sample % 2 == 0);
    };
    const CrackResponse<3> here = at(0), ahead = at(step), behind = at(-step);
    EXPECT_GE(here.content, 0);
    EXPECT_LT(((ahead.stress_relief - behind.stress_relief) / (2 * step) - here.softening * de -
               here.relief_by_pressure() * dp)
                  .norm(),
              1e-6);
    EXPECT_NEAR((ahead.content - behind.content) / (2 * step),
                here.biot_tensor * de + here.storativity * dp, 1e-6);
  }
}

/// Two faults at a right angle have the same shear, and so must both be left at their strength.
TEST(JunctionLaw, FaultsThatSlideBearTheirStrengthAtAnyStrain)
{
  const std::vector<Tensor<1, 3>> normals{Point<3>(1, 0, 0), Point<3>(0, 1, 0)};
  SymmetricTensor<2, 3> in_situ = -2. * identity<3>();
  in_situ[0][1] = 1.5;
  const auto strain = Random().tensor<3>();
  const auto stress =
      in_situ + rock.stress(strain) - junction_of(normals, in_situ, 1, strain, false).stress_relief;
  EXPECT_NEAR(stress[0][1], 0.05 + 0.4 * (2 - 1), 1e-3);
  EXPECT_NEAR(stress[0][0], -2, 1e-3);
}
} // namespace duofrac::test
