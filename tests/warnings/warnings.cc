#include <duofrac/base/text.h>
#include <duofrac/warnings/warnings.h>

#include "../parameters/input_support.h"
#include "../support.h"

namespace duofrac::test
{
using CaseChanges = std::vector<std::string>;

/// A field fracture along x, whose rock has the strength sqrt(3 * 1e10 * 100 / 8) = 0.61 MPa.
inline std::string warnings_about(CaseChanges changes)
{
  changes.insert(changes.begin(),
                 {"Domain/Lower corner = -500, -500", "Domain/Upper corner = 500, 500",
                  "Domain/Finest cell size = 0.5", "Rock/Poisson ratio = 0",
                  "Initial cracks/Segments = -10, 0, 10, 0", "Injection/Locations = 0, 0",
                  "Injection/Rates = 1e-3", "Time/End time = 30"});
  return join(find_warnings(make_case(2, changes)), "\n");
}

TEST(Warnings, ValuesInOtherUnitsAreNoticed)
{
  for (const auto &[change, unit] : std::vector<std::pair<std::string, std::string>>{
           {"Rock/Young modulus=17", "GPa"},
           {"Rock/Young modulus=17000", "MPa"},
           {"Rock/Critical energy release rate=0.07", "N/mm"},
           {"Rock/Permeability=0.01", "mD"},
           {"In-situ state/Compressive stress=30; 25", "MPa"},
           {"In-situ state/Compressive stress=50e6; 30", "MPa"},
           {"In-situ state/Compressive stress=30000; 50e6", "MPa, kPa"},
           {"In-situ state/Compressive stress=50e6; 30e6; 2", "MPa"},
           {"In-situ state/Compressive stress=50; 30 MPa", "MPa"},
           {"Fluid/Viscosity=1", "cP"},
           {"Fluid/Compressibility=4.4e-4", "1/MPa"},
           {"Fluid/Density=1", "g/cm^3"},
           {"Initial cracks/Hydraulic aperture=0.05", "mm or um"},
           {"Injection/Rates=2", "litres"}})
    expect_words(warnings_about({change}), {split(change, '=')[0], "a value in " + unit});
  expect_words(warnings_about({"Injection/Rates=", "Injection/Well rate=2"}),
               {"Injection/Well rate", "litres"});
  expect_words(
      warnings_about({"Initial cracks/Friction coefficient=0.6", "Initial cracks/Cohesion=2"}),
      {"Initial cracks/Cohesion", "a value in MPa"});
  expect_words(warnings_about({"Injection/Rates=6e-7"}), {"a value in mm"});
}

TEST(Warnings, UnusualButSoundCasesGetNone)
{
  const CaseChanges laboratory{
      "Domain/Lower corner=-0.1, -0.1",        "Domain/Upper corner=0.1, 0.1",
      "Domain/Finest cell size=5e-4",          "Fluid/Viscosity=97.7",
      "Initial cracks/Segments=0, 0, 0.01, 0", "Injection/Rates=1e-7"};
  CaseChanges gelatine = laboratory;
  gelatine.insert(gelatine.end(), {"Rock/Young modulus=3e3", "Fluid/Density=1000"});
  for (const CaseChanges &changes :
       {CaseChanges(),
        laboratory,
        gelatine,
        {"Fluid/Viscosity=2000 cP"},
        {"Rock/Young modulus=1", "Rock/Critical energy release rate=1", "Fluid/Viscosity=1"},
        {"Fluid/Viscosity=100", "Fluid/Density=2600", "Injection/Rates=1"},
        {"In-situ state/Compressive stress=30e6; 30e6", "In-situ state/Pore pressure=30e6"},
        {"In-situ state/Compressive stress=50e6; 30e6"}})
    EXPECT_EQ(warnings_about(changes), "") << join(changes, "\n");
}

TEST(Warnings, ACrackAcrossTheGreaterStressIsUnstable)
{
  expect_words(warnings_about({"In-situ state/Compressive stress=30e6; 31e6"}), {"would turn"});
  EXPECT_EQ(warnings_about({"In-situ state/Compressive stress=31e6; 30e6"}), "");
  EXPECT_EQ(warnings_about({"In-situ state/Compressive stress=30e6; 31e6; 1e5"}), "");
}

TEST(Warnings, TensionIsMeasuredAgainstTheStrength)
{
  const auto under = [](const std::string &stress, const std::string &more = "Dimension=2") {
    return warnings_about({"In-situ state/Compressive stress=" + stress, more});
  };
  EXPECT_EQ(under("35e6; 30e6"), "");
  expect_words(under("-1e6; -1e6"), {"effective tension"});
  expect_words(under("30e6; 30e6", "In-situ state/Pore pressure=30.4e6"),
               {"effective tension", "by 4e+05 Pa", "of 6.12e+05 Pa"});
  EXPECT_EQ(under("-1e6; -1e6", "Phase field/Evolve=false"), "");
}

TEST(Warnings, TableThatMissesTheCaseIsNoticed)
{
  const InputFolder folder;
  const auto table = [&](const std::string &csv) {
    return "table(\"" + folder.write("a.csv", csv).string() + "\")";
  };
  expect_words(warnings_about({"Rock/Young modulus=" + table("depth,e\n2000,1e10\n2100,2e10")}),
               {"y = -2000 to -2100"});
  EXPECT_EQ(warnings_about({"Rock/Young modulus=" + table("depth,e\n0,1e10\n2100,2e10")}), "");
  expect_words(warnings_about({"Injection/Rates=" + table("t,q\n5,1e-3\n9,0")}), {"time 0"});
  expect_words(warnings_about({"Injection/Rates=" + table("t,q\n45000.5,0\n45000.6,1e-3")}),
               {"time 0"});
  expect_words(warnings_about({"Rock/Young modulus=1e10 + z"}), {"depends on z"});
  expect_words(warnings_about({"Rock/Young modulus=2 * " + table("depth,e\n200,1e10\n300,2e10")}),
               {"does not reach the inlet"});
  expect_words(warnings_about({"Rock/Young modulus=" + table("md,e\n0,1e10\n300,2e10")}),
               {"Rock/Young modulus: ", "a.csv:1: ", "vertical depth"});
}

TEST(Warnings, RecordThatEndsBeforeTheRunIsNoticed)
{
  const InputFolder folder;
  const auto steps = [&](const std::string &rows) {
    return "steps(\"" + folder.write("a.csv", "t,v\n" + rows).string() + "\")";
  };
  expect_words(warnings_about({"Injection/Rates=" + steps("0,1e-3\n10,2e-3")}),
               {"Injection/Rates: a table ends at 10 s", "pumps 0.04 m^2 on top of the 0.01"});
  expect_words(warnings_about({"Injection/Rates=2 * " + steps("0,1e-3\n10,1e-3")}),
               {"ends at 10 s"});
  expect_words(warnings_about({"Injection/Rates=", "Injection/Pressure=" + steps("0,1e6\n10,2e6")}),
               {"Injection/Pressure: a table ends at 10 s"});
  expect_words(warnings_about({"Boundaries/Traction x=left: " + steps("0,0\n10,2e6")}),
               {"Boundaries/Traction x: a table ends at 10 s"});
  for (const char *rows : {"0,1e-3\n10,0", "0,1e-3\n30,2e-3", "0,1e-3"})
    EXPECT_EQ(warnings_about({"Injection/Rates=" + steps(rows)}), "") << rows;
  EXPECT_EQ(warnings_about({"Injection/Rates=(t < 5) * " + steps("0,1e-3\n10,2e-3")}), "");
}

TEST(Warnings, UnitThatMayBeMeantForAWholePointIsNoticed)
{
  expect_words(warnings_about({"Output/Probes=100, 200 ft"}), {"Output/Probes: ", "one number"});
  EXPECT_EQ(warnings_about({"Output/Probes=0, 200 ft; 100 ft, 200 ft; 100, 200 m"}), "");
}

TEST(Warnings, CrackThatTheBoxCutsIsNoticed)
{
  expect_words(warnings_about({"Initial cracks/Segments=-700, 0, 700, 0"}), {"200 m beyond"});
  const std::string half = "Domain/Lower corner=0, -500";
  expect_words(warnings_about({half}), {"10 m beyond the box along x"});
  EXPECT_EQ(warnings_about({half, "Boundaries/Roller=left"}), "");
}

TEST(Warnings, PoreFluidThatIsNotAtRestIsNoticed)
{
  const auto under = [](const std::string &density, const std::string &gravity) {
    return warnings_about({"Rock/Permeability=1e-12", "Fluid/Density=" + density,
                           "In-situ state/Compressive stress=50e6; 50e6",
                           "In-situ state/Pore pressure=2e7 - 9800 * y",
                           "In-situ state/Gravity=0, " + gravity});
  };
  EXPECT_EQ(under("1000", "-9.81"), "");
  expect_words(under("1000", "9.81"), {"not at rest"});
  expect_words(under("1000", "0"), {"not at rest"});
  expect_words(under("0", "-9.81"), {"not at rest", "Gravity: has no effect"});
}
} // namespace duofrac::test
