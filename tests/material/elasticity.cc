#include <duofrac/material/elasticity.h>

#include "../support.h"

namespace duofrac::test
{
TEST(BeddedRock, HasTheGivenModuliInEveryOrientation)
{
  Random random;
  for (unsigned int sample = 0; sample < 50; ++sample) {
    const double young = random(20, 60), across = random(10, 40), shear = random(4, 15);
    const double poisson = random(0, 0.3), poisson_across = random(0, 0.2);
    const auto a = random.direction<3>();
    const auto [s, t] = tangents_of(a);
    const auto rock = Elasticity<3>::bedded(young, poisson, across, poisson_across, shear, 2 * a);

    const auto by_load_along = rock.strain(symmetric_product(s, s));
    const auto by_load_across = rock.strain(symmetric_product(a, a));
    EXPECT_NEAR(s * by_load_along * s, 1 / young, 1e-12);
    EXPECT_NEAR(t * by_load_along * t, -poisson / young, 1e-12);
    EXPECT_NEAR(a * by_load_across * a, 1 / across, 1e-12);
    EXPECT_NEAR(s * by_load_across * s, -poisson_across / across, 1e-12);
    EXPECT_NEAR(a * rock.stress(symmetric_product(a, s)) * s, shear, 1e-10);
    EXPECT_LT((rock.stress(rock.swelling()) - identity<3>()).norm(), 1e-12);
    EXPECT_NEAR(rock.bulk_modulus_in_3d() * trace(rock.swelling()), 1, 1e-12);
  }
}

TEST(BeddedRock, IsIsotropicWithEqualModuli)
{
  Random random;
  const auto plain = Elasticity<2>::from_young(30, 0.3);
  const auto bedded = Elasticity<2>::bedded(30, 0.3, 30, 0.3, {}, random.direction<2>());
  EXPECT_LT((bedded.tangent() - plain.tangent()).norm(), 1e-12);
  const auto jump = random.direction<2>();
  EXPECT_LT((bedded.times_plane_strain_modulus(jump) - 30 / 0.91 * jump).norm(), 1e-12);
}

/// Sih, Paris and Irwin (1965) write it with the compliances b of plane strain.
TEST(BeddedRock, ResistsACrackAsAnOrthotropicPlateDoes)
{
  const Point<2> x(1, 0), y(0, 1);
  const auto rock = Elasticity<2>::bedded(40, 0.2, 20, 0.25, 8, y);
  const auto b = invert(rock.tangent());
  const double b11 = b[0][0][0][0], b22 = b[1][1][1][1],
               mixed = 2 * b[0][0][1][1] + 4 * b[0][1][0][1];
  const auto compliance = [&](const double along, const double across) {
    return std::sqrt(along * across / 2 * (std::sqrt(across / along) + mixed / (2 * along)));
  };
  EXPECT_NEAR(rock.times_plane_strain_modulus(y)[1] * compliance(b11, b22), 1, 1e-12);
  EXPECT_NEAR(rock.times_plane_strain_modulus(x)[0] * compliance(b22, b11), 1, 1e-12);
}
} // namespace duofrac::test
