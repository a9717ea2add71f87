#include <duofrac/material/ridge_law.h>

#include "../support.h"

namespace duofrac::test
{
TEST(Asperities, ClosureStressTakesNineTenthsOfTheAperture)
{
  EXPECT_DOUBLE_EQ((Asperities{1e-4, 2e7}.aperture_under(2e7)), 1e-5);
}

/// A joint in situ, which is then strained at random.
TEST(Asperities, FacesStandAsFarApartAsTheirStressAllows)
{
  constexpr double step = 1e-7, in_situ = 0.5;
  const auto rock = Elasticity<3>::from_young(3, 0.3);
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const auto n = random.direction<3>(), m = n + 0.9 * random.direction<3>();
    Asperities asperities{random(0.01, 0.5), random(0.1, 3)};
    asperities.in_situ_aperture = asperities.aperture_under(in_situ);
    const CrackFaces<3> faces{n, m, -in_situ * n, sample % 2 == 0, asperities};
    const auto at = [&](const SymmetricTensor<2, 3> &strain) {
      return ridge_response(rock, strain, faces, 1, CrackResponse<3>::Order::second);
    };
    EXPECT_LT(at({}).jump.norm(), 1e-14);

    const auto strain = 0.3 * random.tensor<3>(), de = random.tensor<3>();
    const CrackResponse<3> here = at(strain);
    const double aperture = asperities.in_situ_aperture + here.jump * n;
    const double compression =
        -(faces.force(rock.stress(strain) - here.stress_relief) * n) / faces.density();
    EXPECT_NEAR(std::min(aperture, asperities.touching_aperture),
                asperities.aperture_under(compression), 1e-12);
    EXPECT_NEAR((at(strain + step * de).content - at(strain - step * de).content) / (2 * step),
                here.biot_tensor * de, 1e-6);
  }
}
} // namespace duofrac::test
