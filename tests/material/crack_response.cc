#include <duofrac/material/band_law.h>
#include <duofrac/material/crack_conductivity.h>
#include <duofrac/material/ridge_law.h>

#include "../support.h"

namespace duofrac::test
{
template <int dim>
CrackResponse<dim> band_at(const Elasticity<dim> &elasticity, const SymmetricTensor<2, dim> &strain,
                           const double pressure, const double phase_field)
{
  return band_response(elasticity, strain + pressure * elasticity.compliance() * identity<dim>(),
                       stiffness_loss(phase_field), CrackResponse<dim>::Order::second);
}

/// The whole response of the dual continuum, put together as the assembly does.
struct DualContinuum
{
  struct Response
  {
    SymmetricTensor<2, 3> stress;
    double crack_content, pore_content;
  };

  Response operator()(const SymmetricTensor<2, 3> &strain, const double p_c, const double p_p) const
  {
    const double alpha = rock.biot_coefficient;
    const auto crack = band_at(rock.elasticity, strain, p_c - alpha * p_p, phase_field);
    return {rock.elasticity.stress(strain) - alpha * p_p * identity<3>() - crack.stress_relief,
            crack.content, alpha * (trace(strain) - crack.content) + rock.storativity * p_p};
  }

  Rock<3> rock;
  double phase_field;
};

TEST(CrackResponse, HasThePapersBiotTensorsAndModuli)
{
  constexpr double alpha = 0.7, porosity = 0.2, step = 1e-6;
  const Parameters p = make_case(
      3, {"Rock/Young modulus = 3", "Rock/Biot coefficient = 0.7", "Rock/Porosity = 0.2"});
  const auto rock = Rock<3>::at({}, p.rock, p.fluid);
  const double k_m = 3 / (3 * (1 - 2 * 0.25)), k_s = k_m / (1 - alpha);
  const auto delta = identity<3>();

  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const DualContinuum law{rock, random(0, 1)};
    const auto strain = random.tensor<3>();
    const double p_c = random(-3, 3), p_p = random(-3, 3);
    const auto crack = band_at(rock.elasticity, strain, p_c - alpha * p_p, law.phase_field);

    // You and Yoshioka's formulas, for cracks without volume.
    const auto c_eff = rock.elasticity.tangent() - crack.softening;
    const auto alpha_c = delta - delta * c_eff / (3 * k_m);
    const auto alpha_p = alpha * (delta * c_eff) / (3 * k_m);
    const double cc = (1 - delta * c_eff * delta / 9 / k_m) / k_m, cp = -alpha * cc;
    const double pp = alpha * alpha * cc + (alpha - porosity) / k_s;
    EXPECT_LT((crack.biot_tensor - alpha_c).norm(), 1e-12);
    EXPECT_NEAR(crack.storativity, cc, 1e-12);

    const auto de = random.tensor<3>();
    const double dc = random(), dp = random();
    const auto ahead = law(strain + step * de, p_c + step * dc, p_p + step * dp);
    const auto behind = law(strain - step * de, p_c - step * dc, p_p - step * dp);
    EXPECT_LT(
        ((ahead.stress - behind.stress) / (2 * step) - (c_eff * de - alpha_c * dc - alpha_p * dp))
            .norm(),
        1e-6);
    EXPECT_NEAR((ahead.crack_content - behind.crack_content) / (2 * step),
                alpha_c * de + cc * dc + cp * dp, 1e-6);
    EXPECT_NEAR((ahead.pore_content - behind.pore_content) / (2 * step),
                alpha_p * de + cp * dc + pp * dp, 1e-6);
  }
}

TEST(CrackResponse, OpensWhenThePressurePassesTheLeastStress)
{
  const auto elasticity = Elasticity<2>::from_young(1e10, 0.3);
  SymmetricTensor<2, 2> stress;
  stress[0][0] = -40e6;
  stress[1][1] = -30e6;
  const auto content = [&](const double pressure) {
    return band_at(elasticity, elasticity.strain(stress), pressure, 0).content;
  };
  EXPECT_EQ(content(29.99e6), 0);
  EXPECT_NEAR(content(31e6), 1e6 / elasticity.constrained_modulus(), 1e-10);
}

/// Checks a law of fully broken rock, as a function of the strain and the pressure.
template <typename Law>
void expect_one_potential(const Law &law, Random &random)
{
  constexpr double step = 1e-6;
  const auto strain = random.tensor<3>(), de = random.tensor<3>();
  const double pressure = random(), dp = random();
  const auto at = [&](const double s) { return law(strain + s * de, pressure + s * dp); };
  const CrackResponse<3> here = at(0), ahead = at(step), behind = at(-step);
  EXPECT_GE(here.content, -1e-12);
  EXPECT_NEAR((ahead.driving_energy - behind.driving_energy) / (2 * step),
              here.stress_relief * de + here.content * dp, 1e-6);
  EXPECT_LT(((ahead.stress_relief - behind.stress_relief) / (2 * step) - here.softening * de -
             here.biot_tensor * dp)
                .norm(),
            1e-6);
  EXPECT_NEAR((ahead.content - behind.content) / (2 * step),
              here.biot_tensor * de + here.storativity * dp, 1e-6);
}

TEST(BandLaw, DerivesFromOnePotentialUnderEachSplit)
{
  using Split = parameters::PhaseField::Split;
  const auto elasticity = Elasticity<3>::from_young(3, 0.3);
  Random random;
  for (const Split split : {Split::no_tension, Split::spectral, Split::volumetric})
    for (unsigned int sample = 0; sample < 100; ++sample) {
      const auto n = random.direction<3>();
      std::vector<SymmetricTensor<2, 3>> slips;
      for (const Tensor<1, 3> &tangent : tangents_of(n))
        if (sample % 2 == 0)
          slips.push_back(symmetric_product<3>(tangent, 2 * n));
      const auto law = [&](const SymmetricTensor<2, 3> &strain, const double pressure) {
        return band_response(elasticity, strain + pressure * elasticity.swelling(), 1,
                             CrackResponse<3>::Order::second, split, slips);
      };
      expect_one_potential(law, random);
      for (const SymmetricTensor<2, 3> &slip : slips)
        EXPECT_LT((elasticity.stress(slip) - law(slip, 0).stress_relief).norm(), 1e-12);
    }
}

TEST(BandLaw, SplitsReleaseWhatTheirAuthorsGive)
{
  const Elasticity<2> elasticity{2, 3};
  SymmetricTensor<2, 2> strain;
  strain[0][0] = 1;
  strain[1][1] = -2;
  EXPECT_NEAR(spectral_part(elasticity, strain, false).energy, 3, 1e-12);
  // mu dev:dev, with the deviator of three dimensions.
  EXPECT_NEAR(volumetric_part(elasticity, strain).energy, 3 * (5 - 1. / 3), 1e-12);
}

TEST(RidgeLaw, DerivesFromOnePotential)
{
  const auto elasticity = Elasticity<3>::from_young(3, 0.3);
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const auto n = random.direction<3>(), m = n + 0.9 * random.direction<3>();
    const auto in_situ = random.direction<3>();
    expect_one_potential(
        [&](const SymmetricTensor<2, 3> &strain, const double pressure) {
          return ridge_response<3>(elasticity, strain,
                                   {n, m, in_situ + pressure * n, sample % 2 == 0}, 1,
                                   CrackResponse<3>::Order::second);
        },
        random);
  }
}

TEST(RidgeLaw, FindsAnyOpeningJumpAndDoesNotResistIt)
{
  const auto elasticity = Elasticity<3>::from_young(3, 0.3);
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const auto n = random.direction<3>(), m = n + 0.9 * random.direction<3>();
    const Tensor<1, 3> jump = n + 0.9 * random.direction<3>();
    const auto strain = symmetric_product<3>(jump, m);
    const auto crack =
        ridge_response<3>(elasticity, strain, {n, m, {}, true}, 1, CrackResponse<3>::Order::first);
    EXPECT_LT((elasticity.stress(strain) - crack.stress_relief).norm(), 1e-12);
    EXPECT_LT((crack.jump - jump).norm(), 1e-10);
    EXPECT_NEAR(crack.content, (jump * n) * (n * m), 1e-10);
  }
}

TEST(RidgeLaw, OpensWhenThePressurePassesTheNormalStress)
{
  const auto elasticity = Elasticity<2>::from_young(1e10, 0.3);
  const Point<2> n(0.6, 0.8);
  const auto content = [&](const double pressure) {
    return ridge_response<2>(elasticity, {}, {n, n, (pressure - 30e6) * n, false}, 1,
                             CrackResponse<2>::Order::first)
        .content;
  };
  EXPECT_EQ(content(29.99e6), 0);
  EXPECT_NEAR(content(31e6), 1e6 / elasticity.constrained_modulus(), 1e-10);
}

TEST(RidgeLaw, LeavesRockAtRestThatHasTheCracksPressureAllRound)
{
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const auto n = random.direction<3>(), m = n + 0.9 * random.direction<3>();
    const double pressure = random(0.1, 1);
    const CrackFaces<3> staircase{n, m, pressure * n, true, {}, true};
    EXPECT_LT(staircase.force(-pressure * identity<3>()).norm(), 1e-12);
  }
}

/// Between parallel walls, q = n / (2 n + 1) w^2 / 2 (w |grad p| / (2 K))^(1 / n).
TEST(CrackConductivity, GivesTheFluxOfASlot)
{
  constexpr double h = 0.25, w = 0.03, consistency = 0.02, slope = 1e5;
  for (const double n : {1., 0.4, 1.5}) {
    const Parameters p =
        make_case(2, {"Fluid/Consistency index = 0.02", "Fluid/Flow index = " + std::to_string(n)});
    const CrackConductivity<2> law(Rock<2>::at({}, p.rock, p.fluid), p.fluid, 1e-5, 2 * h, w, w);
    const double flux = law.backflow(identity<2>(), Point<2>(slope, 0)).value[0];
    EXPECT_NEAR(flux /
                    (n / (2 * n + 1) * w * w / 2 * std::pow(w * slope / (2 * consistency), 1 / n)),
                1, 1e-6);
  }
}
} // namespace duofrac::test
