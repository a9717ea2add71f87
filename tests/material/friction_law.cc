#include <duofrac/material/friction_law.h>

#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using FrictionLaw = InEachDimension<Dimension>;
TYPED_TEST_SUITE(FrictionLaw, Dimensions, );

/// A Gauss point of a crack across the mesh, with a past.
template <int dim>
struct RubbingPoint
{
  explicit RubbingPoint(Random &random)
      : n(random.direction<dim>()),
        m(n + 0.9 * random.direction<dim>()),
        in_situ(random.direction<dim>() - n),
        strain(0.3 * random.tensor<dim>()),
        friction{random(0, 1), std::max(random(-0.3, 0.3), 0.), std::max(random(-0.2, 0.2), 0.)},
        rest(friction.rest_after<dim>({}, 0.3 * random.direction<dim>(), n)),
        asperities{std::max(random(-0.2, 0.2), 0.), random(0.1, 3)},
        loads_risers(random() > 0)
  {
  }

  CrackResponse<dim> response(const SymmetricTensor<2, dim> &more_strain = {},
                              const double pressure = 0) const
  {
    return friction_response<dim>(elasticity, strain + more_strain, faces(pressure), friction, rest,
                                  1, CrackResponse<dim>::Order::second);
  }

  CrackFaces<dim> faces(const double pressure = 0) const
  {
    return {n, m, in_situ + pressure * n, true, asperities, loads_risers};
  }

  Elasticity<dim> elasticity = Elasticity<dim>::from_young(3, 0.3);
  Tensor<1, dim> n, m, in_situ;
  SymmetricTensor<2, dim> strain;
  Friction friction;
  Tensor<1, dim> rest;
  Asperities asperities;
  bool loads_risers;
};

TYPED_TEST(FrictionLaw, MeetsCoulombsConditions)
{
  constexpr int dim = TypeParam::value;
  Random random;
  unsigned int n_open = 0, n_stuck = 0, n_sliding = 0;
  for (unsigned int sample = 0; sample < 2000; ++sample) {
    RubbingPoint<dim> point(random);
    point.loads_risers = false;
    const auto &[elasticity, n, m, in_situ, strain, friction, rest, asperities, risers] = point;
    const Tensor<1, dim> jump = point.response().jump;
    const Tensor<1, dim> traction =
        elasticity.stress(strain - symmetric_product(jump, m)) * m / (n * m) + in_situ;
    const Tensor<1, dim> shear = perpendicular_part(traction, n),
                         slid = perpendicular_part<dim>(jump - rest, n);
    const double compression = -(traction * n),
                 strength = friction.cohesion + friction.coefficient * compression;
    const double gap =
        jump * n - std::max(rest * n, friction.dilatancy * perpendicular_part(jump, n).norm());

    if (compression > 1e-9) {
      EXPECT_NEAR(gap, asperities.aperture_under(compression), 1e-9);
    } else {
      EXPECT_NEAR(compression, 0, 1e-9);
      EXPECT_GT(gap, asperities.touching_aperture - 1e-9);
    }
    EXPECT_LE(shear.norm(), strength + 1e-9);
    EXPECT_LT((slid.norm() * shear - strength * slid).norm(), 1e-9);
    ++(compression < 1e-9 ? n_open : slid.norm() > 1e-9 ? n_sliding : n_stuck);
  }
  EXPECT_GT(std::min({n_open, n_stuck, n_sliding}), 100);
}

TYPED_TEST(FrictionLaw, DerivativesMatchFiniteDifferences)
{
  constexpr int dim = TypeParam::value;
  constexpr double step = 1e-7;
  Random random;
  for (unsigned int sample = 0; sample < 1000; ++sample) {
    const RubbingPoint<dim> point(random);
    const auto de = random.tensor<dim>();
    const double dp = random();
    const auto here = point.response(), ahead = point.response(step * de, step * dp),
               behind = point.response(-step * de, -step * dp);
    EXPECT_LT(((ahead.stress_relief - behind.stress_relief) / (2 * step) - here.softening * de -
               here.relief_by_pressure() * dp)
                  .norm(),
              1e-5);
    EXPECT_NEAR((ahead.content - behind.content) / (2 * step),
                here.biot_tensor * de + here.storativity * dp, 1e-5);
  }
}

TYPED_TEST(FrictionLaw, IsTheRidgeLawWithoutFriction)
{
  constexpr int dim = TypeParam::value;
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    RubbingPoint<dim> point(random);
    point.friction = {0};
    point.rest = perpendicular_part(point.rest, point.n);
    const auto rubbing = point.response(),
               smooth = ridge_response<dim>(point.elasticity, point.strain, point.faces(), 1,
                                            CrackResponse<dim>::Order::second);
    EXPECT_LT((rubbing.jump - smooth.jump).norm(), 1e-10);
    EXPECT_NEAR(rubbing.driving_energy, smooth.driving_energy, 1e-10);
    EXPECT_NEAR(rubbing.storativity, smooth.storativity, 1e-9);
    EXPECT_LT((rubbing.relief_by_pressure() - smooth.relief_by_pressure()).norm(), 1e-9);
  }
}
} // namespace duofrac::test
