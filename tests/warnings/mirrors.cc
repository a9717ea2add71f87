#include <duofrac/base/text.h>
#include <duofrac/warnings/mirror_warnings.h>

#include "../parameters/input_support.h"
#include "../support.h"

namespace duofrac::test
{
/// An upright fracture in the plane y = 0 of the chosen box. It can grow to some tens of metres.
inline std::string verdict_on_mirrors(const std::string &rollers, std::vector<std::string> changes)
{
  changes.insert(changes.begin(),
                 {"Domain/Lower corner =", "Domain/Upper corner =", "Domain/Finest cell size = 0.5",
                  "Boundaries/Roller = " + rollers, "Initial cracks/Discs = 0, 0, 0,  0, 1, 0,  2",
                  "Injection/Locations = 0, 0, 0", "Injection/Rates = 1e-2", "Time/End time = 60"});
  return refusal_of([&] { check_mirrors(make_case(3, changes)); });
}

/// Each change breaks the symmetry in x = 0, but not in y = 0.
TEST(Mirrors, AreRefusedOnlyWhereTheCaseIsUneven)
{
  const std::string stress = "In-situ state/Compressive stress";
  for (const auto &[cause, changes] : std::vector<std::pair<std::string, std::vector<std::string>>>{
           {stress, {stress + " = 3e7; 2e7 + 1e4 * x; 4e7"}},
           {stress, {stress + " = 3e7; 2e7; 4e7; 0; 1e6; 0"}},
           {"Young modulus", {"Rock/Young modulus = if(x < -5, 2e10, 1e10)"}},
           {"Carter", {"Leak-off/Model = Carter", "Leak-off/Carter coefficient = 1e-4 * (x > 4)"}},
           {"Gravity", {"Fluid/Density = 1000", "In-situ state/Gravity = -9.8, 0, 0"}},
           {"Bedding",
            {"Rock/Young modulus across bedding = 8e9", "Rock/Bedding normal = 1, 0, 2"}},
           {"the crack", {"Initial cracks/Discs = 1.5, 0, 0,  0, 1, 0,  3"}},
           {"the crack",
            {"Initial cracks/Discs = 0, 0, 0,  0, 1, 0,  2;  0, 0, 6,  1, 0, 1,  2"}}}) {
    expect_words(verdict_on_mirrors("left", changes), {"\"left\"", cause});
    EXPECT_EQ(verdict_on_mirrors("bottom", changes), "accepted") << changes.back();
  }
}

TEST(Mirrors, TakeAnySymmetricLayersAndNoShiftedOnes)
{
  Random random;
  for (unsigned int trial = 0; trial < 10; ++trial) {
    const std::string half_height = to_text(std::round(random(3, 12)));
    const auto layers = [&](const double shift) {
      return "In-situ state/Compressive stress = 3e7; 2e7 + if(abs(z - " + to_text(shift) + ") < " +
             half_height + ", 0, " + to_text(random(1e6, 5e6)) + "); 4e7; 0; 1e3 * x * z; 0";
    };
    EXPECT_EQ(verdict_on_mirrors("left, bottom, back", {layers(0)}), "accepted");
    expect_words(verdict_on_mirrors("left, bottom, back", {layers(random(0.5, 2))}), {"\"back\""});
  }
}

TEST(Mirrors, TakeWhatLiesOutOfReachOrWhollyInTheBox)
{
  for (const char *change :
       {"Rock/Young modulus = if(x > 2000, 2e10, 1e10)",
        "Initial cracks/Discs = 0, 0, 0,  0, 1, 0,  2;  8, 0, 0,  1, 1, 0,  3",
        "Initial cracks/Discs = 0, 0, 0,  1, 1, 0,  2;  0, 0, 0,  -1, 1, 0,  2"})
    EXPECT_EQ(verdict_on_mirrors("left", {change}), "accepted") << change;
}
} // namespace duofrac::test
