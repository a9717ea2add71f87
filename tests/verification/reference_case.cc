#include <duofrac/base/errors.h>
#include <duofrac/verification/reference_case.h>

#include "../support.h"

#include <cmath>

namespace duofrac::test
{
namespace
{
using dealii::numbers::PI;
using Entries = std::vector<std::string>;

/// E' of make_case(), whose Gc is 100.
constexpr double case_modulus = 1e10 / (1 - 0.25 * 0.25);

/// A crack of radius 2 about the origin and normal to y, in a box with a mirror on each given face.
Parameters mirrored_case(const unsigned int dim, const std::string &mirrors, const Entries &changes)
{
  const auto lower = [&](const char *face) {
    return std::string(mirrors.find(face) == std::string::npos ? "-500" : "0");
  };
  Entries entries{"Domain/Lower corner = " + lower("left") + ", " + lower("bottom") +
                      (dim == 3 ? ", " + lower("back") : ""),
                  dim == 2 ? "Domain/Upper corner = 500, 500"
                           : "Domain/Upper corner = 500, 500, 500",
                  dim == 2 ? "Initial cracks/Segments = -2, 0, 2, 0"
                           : "Initial cracks/Discs = 0, 0, 0, 0, 1, 0, 2",
                  dim == 2 ? "Injection/Locations = 0, 0" : "Injection/Locations = 0, 0, 0",
                  dim == 2 ? "In-situ state/Compressive stress = 2e6; 1e6"
                           : "In-situ state/Compressive stress = 2e6; 1e6; 3e6",
                  "Boundaries/Roller = " + mirrors,
                  "Time/End time = 10"};
  entries.insert(entries.end(), changes.begin(), changes.end());
  return make_case(dim, entries);
}

std::unique_ptr<ReferenceCase> solved_case(const unsigned int dim, const std::string &mirrors,
                                           const Entries &changes)
{
  auto found = ReferenceCase::find(mirrored_case(dim, mirrors, changes));
  EXPECT_EQ(found->obstacle(), "");
  found->solve();
  return found;
}
} // namespace

TEST(ReferenceCase, MirrorsDivideTheRateAndTheLengthOfAKgdFracture)
{
  // Q t = 0.04 at the K vertex. The viscosity is that of the pores' filtrate alone.
  const double length = std::cbrt(case_modulus * 0.04 * 0.04 / (4 * PI * 100));
  for (const auto &[mirrors, rate, n_wings] : {std::tuple("", "4e-3", 2),
                                               {"left", "2e-3", 1},
                                               {"bottom", "2e-3", 2},
                                               {"left, bottom", "1e-3", 1}}) {
    const Row row = solved_case(2, mirrors,
                                {std::string("Injection/Rates = ") + rate, "Fluid/Viscosity = 1",
                                 "Fluid/Consistency index = 1e-9"})
                        ->expected(10);
    EXPECT_NEAR(row["crack_length"] / length, n_wings, 1e-3) << mirrors;
    EXPECT_NEAR(row["inlet_aperture"] * PI * length / 2, 0.04, 1e-5) << mirrors;
  }
}

TEST(ReferenceCase, OctantHoldsAnEighthOfTheRateAndAQuarterOfTheArea)
{
  const auto octant =
      solved_case(3, "left, bottom, back", {"Injection/Rates = 1e-3", "Fluid/Viscosity = 1e-8"});
  const double toughness = std::sqrt(32 * case_modulus * 100 / PI), pushed = case_modulus * 0.08;
  const Row expected = octant->expected(10);
  EXPECT_NEAR(expected["crack_radius"] / std::pow(pushed / toughness, 0.4), 0.85464, 1e-4);
  EXPECT_NEAR(expected["inlet_net_pressure"] / std::pow(std::pow(toughness, 6) / pushed, 0.2),
              0.30037, 1e-4);

  Row row;
  row.add("crack_area", PI * 9 / 4);
  row.add("fluid_area", PI / 4);
  row.add("inlet_pressure", 1.5e6);
  octant->add_measures(row);
  EXPECT_DOUBLE_EQ(row["crack_radius"], 3);
  EXPECT_DOUBLE_EQ(row["fluid_radius"], 1);
  EXPECT_DOUBLE_EQ(row["inlet_net_pressure"], 0.5e6);
}

TEST(ReferenceCase, ViscousRadialFractureHasNoInletPressure)
{
  const Row row =
      solved_case(3, "", {"Injection/Rates = 1e-2", "Fluid/Viscosity = 0.1"})->expected(10);
  EXPECT_GT(row["crack_radius"], 2);
  EXPECT_FALSE(row.has("inlet_net_pressure"));
}

TEST(ReferenceCase, SneddonsCrackInEachDimension)
{
  const double strain = 1e5 / case_modulus;
  const Row quarter =
      solved_case(2, "left, bottom",
                  {"Injection/Pressure = 1.1e6", "Initial cracks/Segments = 0, 0, 2, 0"})
          ->expected(1);
  EXPECT_NEAR(quarter["crack_volume"] / strain, 2 * PI * 4 / 4, 1e-9);
  EXPECT_NEAR(quarter["inlet_aperture"] / strain, 4 * 2, 1e-9);

  const Row octant =
      solved_case(3, "left, bottom, back", {"Injection/Pressure = 1.1e6"})->expected(1);
  EXPECT_NEAR(octant["crack_volume"] / strain, 16. * 8 / 3 / 8, 1e-9);
  EXPECT_NEAR(octant["inlet_aperture"] / strain, 8 * 2 / PI, 1e-9);
}

TEST(ReferenceCase, SneddonsCrackHoldsWhileOpenAndUntilItFirstGrows)
{
  // K_Ic is reached at a net pressure of 0.412 MPa in 2D and 0.647 MPa in 3D.
  const std::string pulse = "Injection/Pressure = 1e6 + 2e5 * (4 - abs(t - 5))";
  for (const auto &[dim, start_of_growth] : {std::pair(2U, 3.06), {3U, 4.236}}) {
    const auto free = solved_case(dim, "", {pulse});
    EXPECT_TRUE(free->crack_at(start_of_growth - 0.01));
    for (const double time : {0.5, start_of_growth + 0.01, 8.})
      EXPECT_TRUE(std::isnan(free->expected(time)["crack_volume"])) << time;
    EXPECT_TRUE(solved_case(dim, "", {pulse, "Phase field/Evolve = false"})->crack_at(5));
  }
}

TEST(ReferenceCase, PowerLawFluidIsNotTakenForNewtonian)
{
  // Shear thinning at some hundred per second makes the fluid much thinner.
  const auto length = [](const std::string &index) {
    return solved_case(2, "left",
                       {"Injection/Rates = 1e-3", "Fluid/Viscosity = 1",
                        "In-situ state/Compressive stress = 5e7; 5e7",
                        "Fluid/Flow index = " + index})
        ->expected(10)["crack_length"];
  };
  EXPECT_GT(length("0.5"), 1.5 * length("1"));
}

TEST(ReferenceCase, NamesWhatKeepsASolutionFromApplying)
{
  const auto expect_obstacle = [](const Parameters &p, const std::string &words) {
    const std::string obstacle = ReferenceCase::find(p)->obstacle();
    EXPECT_NE(obstacle.find(words), std::string::npos) << words << ": " << obstacle;
  };
  const std::string rate = "Injection/Rates = 1e-3", pressure = "Injection/Pressure = 1.1e6";
  expect_obstacle(mirrored_case(3, "", {rate, "Fluid/Flow index = 0.5"}), "Newtonian");
  expect_obstacle(
      mirrored_case(3, "", {rate, "Leak-off/Model = Carter", "Leak-off/Carter coefficient = 1e-5"}),
      "leaks");
  expect_obstacle(
      mirrored_case(3, "", {rate, "Fluid/Density = 1e3", "In-situ state/Gravity = 0, 0, -10"}),
      "loads");
  expect_obstacle(mirrored_case(3, "left", {rate, "Initial cracks/Discs = 1, 0, 0, 0, 1, 0, 2"}),
                  "centre");
  expect_obstacle(mirrored_case(2, "left", {rate, "Initial cracks/Segments = 0, 0, 2, 2"}),
                  "symmetry");
  expect_obstacle(mirrored_case(2, "", {rate, "Initial cracks/Segments = -2, -2, 2, 2"}), "shears");
  expect_obstacle(mirrored_case(2, "bottom", {rate, "Boundaries/Roller = "}), "symmetry");
  expect_obstacle(mirrored_case(2, "", {"Injection/Pressure = 2e6"}), "grow");
  expect_obstacle(
      mirrored_case(2, "left",
                    {pressure, "Initial cracks/Segments = 0, 0, 2, 0", "Injection/Locations = "}),
      "symmetry");

  EXPECT_THROW(
      check_reference_request(mirrored_case(2, "", {"Verification/Reference solution = true"})),
      InputError);
}
} // namespace duofrac::test
