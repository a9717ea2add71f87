#include <duofrac/base/text.h>
#include <duofrac/formats/heading.h>

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace duofrac::test
{
struct KnownUnit
{
  const char *spellings;
  double size;
  const char *si_name;
};

/// The sizes are the seven-digit ones of conversion tables.
constexpr KnownUnit known_units[]{
    {"psi; PSI; psig; lbf/in^2; lbf/in2; lbf per in²", 6.894757e3, "Pa"},
    {"MPa; MPA; mpa; N/mm2; MN/m^2", 1e6, "Pa"},
    {"Mpsi; MMpsi", 6.894757e9, "Pa"},
    {"µm; \u039CM; micrometre", 1e-6, "m"},
    {"ft; F; FT; feet", 0.3048, "m"},
    {"bbl/min; BPM; bbl per min; bbl min-1; bbl*min^-1; BBL/MIN", 2.649788e-3, "m^3/s"},
    {"gal/min; gpm", 6.309020e-5, "m^3/s"},
    {"m3/d; M3/D; m³/day", 1.157407e-5, "m^3/s"},
    {"bbl/min/ft; bpm/ft; bbl/(min ft)", 8.693531e-3, "m^2/s"},
    {"ML/d; Ml/day; ML per day; megalitre/D", 1.157407e-2, "m^3/s"},
    {"mL/min; ML/MIN; ml/min", 1.666667e-8, "m^3/s"},
    {"STB/D; bbl/d; BWPD", 1.840131e-6, "m^3/s"},
    {"cP; mPa s; mPa.s; mPa·s; MPA.S; mPa-s; mPas", 1e-3, "Pa s"},
    {"lbf s^n/ft^2; lbf-s/ft2", 47.88026, "Pa s"},
    {"mD; md; MD", 9.869233e-16, "m^2"},
    {"D; darcy", 9.869233e-13, "m^2"},
    {"µD; uD", 9.869233e-19, "m^2"},
    {"psi in^0.5; psi sqrt(in); psi√in; psi.in1/2; psi in^(1/2)", 1.098843e3, "Pa m^0.5"},
    {"MPa m^0.5; MN/m^1.5; MN/m^(3/2); MPa*m**0.5", 1e6, "Pa m^0.5"},
    {"ft/min^0.5; ft/sqrt(min); ft min^-0.5", 3.934951e-2, "m/s^0.5"},
    {"1/psi; /psi; psi^-1; psi⁻¹", 1.450377e-4, "1/Pa"},
    {"psi/ft; PSI/F", 2.262059e4, "Pa/m"},
    {"g/cm3; G/C3; g/cc; Mg/m3", 1e3, "kg/m^3"},
    {"ppg; lb/gal", 119.8264, "kg/m^3"},
    {"%; PU", 0.01, "1"}};

TEST(Unit, EverySpellingHasTheTabulatedSize)
{
  for (const auto &[spellings, size, si_name] : known_units)
    for (const std::string &spelling : split(spellings, ';')) {
      const Unit unit = Unit::parse(spelling).value_or(Unit{0});
      EXPECT_NEAR(unit.size / size, 1, 1e-6) << spelling;
      EXPECT_EQ(unit.si_name(), si_name) << spelling;
    }
}

TEST(Unit, WhatIsUnknownOrDoubtfulIsNone)
{
  for (const char *text : {"mPa", "furlong", "m/", "10^6 psi", "1 m", "(m", "m^", "psi x", "mN",
                           "ML", "ML/D", "ML/h", "Mm3/d", "MM3/D"})
    EXPECT_FALSE(Unit::parse(text)) << text;
}

TEST(Unit, RandomProductsHaveTheProductOfTheSizes)
{
  const std::pair<std::string, double> factors[]{{"ft", 0.3048}, {"min", 60}, {"kPa", 1e3},
                                                 {"l", 1e-3},    {"g", 1e-3}, {"h", 3600}};
  std::mt19937 random(2026);
  for (unsigned int sample = 0; sample < 200; ++sample) {
    std::string text = "m";
    double size = 1;
    for (unsigned int n = random() % 5; n > 0; --n) {
      const auto &[name, factor] = factors[random() % 6];
      const char sign = " */"[random() % 3];
      const int power = 1 + static_cast<int>(random() % 3);
      text += sign + name + "^" + std::to_string(power);
      size *= std::pow(factor, sign == '/' ? -power : power);
    }
    EXPECT_NEAR(Unit::parse(text).value_or(Unit{0}).size / size, 1, 1e-13) << text;
  }
}

/// 1 if it states no unit.
inline double size_in_heading(const std::string &heading, const std::string &expected)
{
  const auto stated = Heading(heading).unit(Unit::parse(expected).value_or(Unit()));
  return stated ? stated->unit.size : 1;
}

TEST(Heading, UnitIsFoundWhereverItStands)
{
  for (const char *heading :
       {"stress (MPa)", "stress[MPa]", "stress/MPa", "stress / MPa", "stress, MPa", "stress_mpa",
        "Stress in MPa", "stress-MPa", "STRESS.MPA", "StressMPa", "stress (least) (MPa)"}) {
    EXPECT_EQ(size_in_heading(heading, "Pa"), 1e6) << heading;
    EXPECT_TRUE(Heading(heading).is_named("stress", si::pascal)) << heading;
  }
  EXPECT_EQ(size_in_heading("stress_min_MPa", "Pa"), 1e6);
  for (const char *heading : {"MPa", "E (10^6 Pa)", "E (1000 kPa)", "E [10⁶ Pa]", "E (x1e3 kPa)"})
    EXPECT_EQ(size_in_heading(heading, "Pa"), 1e6) << heading;
  for (const char *heading : {"rate_ml_min", "Rate Ml Min", "rate ml/min", "rate_ml_per_min",
                              "q/(ml/min)", "mL/min", "rate_in_ml_min"})
    EXPECT_DOUBLE_EQ(size_in_heading(heading, "m3/s"), 1e-6 / 60) << heading;
}

TEST(Heading, SubscriptsAreNoUnits)
{
  for (const char *heading : {"stress min", "sigma_h", "S_H", "p_f", "sigma_n", "p_in", "stress 1",
                              "stress (2)", "frac_pressure", "sigma_h_min"})
    EXPECT_EQ(size_in_heading(heading, "Pa"), 1) << heading;
  EXPECT_EQ(size_in_heading("time_min", "s"), 60);
  EXPECT_FALSE(Heading("sigma_h").is_named("sigma", si::pascal));
}

TEST(Heading, UnitThatCannotBePlacedIsRefused)
{
  for (const char *heading :
       {"stress (tons)", "psi_stress", "E (25 psi)", "E_1000_psi", "rate_min"})
    EXPECT_THROW(size_in_heading(heading, "Pa"), std::invalid_argument) << heading;
}
} // namespace duofrac::test
