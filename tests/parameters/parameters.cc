#include <duofrac/base/errors.h>
#include <duofrac/parameters/listing.h>

#include "../support.h"

namespace duofrac::test
{
inline std::string complaint_about(const std::vector<std::string> &changes)
{
  try {
    make_case(2, changes);
  } catch (const InputError &error) {
    return error.what();
  }
  return "accepted";
}

inline void expect_complaint(const std::vector<std::string> &changes, const std::string &words)
{
  EXPECT_PRED_FORMAT2(testing::IsSubstring, words, complaint_about(changes));
}

TEST(Parameters, ImpossibleValuesAreRefusedByName)
{
  for (const std::string change : {"Rock/Young modulus=-1",
                                   "Rock/Young modulus=17 cP",
                                   "Fluid/Viscosity=5 psi",
                                   "Fluid/Viscosity=0.2 1",
                                   "Rock/Poisson ratio=0.2 m",
                                   "Injection/Well rate=30 bbl/min",
                                   "In-situ state/Gravity=0, -9.81",
                                   "Rock/Young modulus={1|2}",
                                   "Rock/Young modulus=1e10 * (x - 0.5)",
                                   "Rock/Young modulus=1e10 + t",
                                   "Rock/Poisson ratio=0,2",
                                   "Rock/Poisson ratio=0.5",
                                   "Rock/Poisson ratio=",
                                   "Rock/Fracture toughness=1e6",
                                   "Rock/Porosity=1.2",
                                   "Fluid/Viscosity=nan",
                                   "Fluid/Viscosity=0",
                                   "Domain/Upper corner=1",
                                   "Domain/Upper corner=1, -1",
                                   "Domain/Finest cell size=3",
                                   "Boundaries/Roller=front",
                                   "Dimension=4",
                                   "In-situ state/Compressive stress=1e6",
                                   "In-situ state/Compressive stress=1e6, 2e6",
                                   "Initial cracks/Segments=0, 0, 1",
                                   "Initial cracks/Segments=5, 5, 6, 6",
                                   "Initial cracks/Segments=0.5, 0.5, 0.5, 0.5",
                                   "Injection/Rates=1",
                                   "Output/Probes=2, 2",
                                   "Phase field/Length scale=0.01",
                                   "Phase field/Model=AT3",
                                   "Time/End time=-1",
                                   "Leak-off/Carter coefficient=1e-4",
                                   "Leak-off/Filter cake coefficient=1e-4",
                                   "Rock/Permeability=1e-15; 1e-15; 1e-15",
                                   "Boundaries/Well=top",
                                   "Boundaries/Flux=top: 1"})
    expect_complaint({change}, change.substr(0, change.find('=')));
}

TEST(Parameters, InjectionMustMeetACrack)
{
  expect_complaint({"Initial cracks/Segments = 0, 0.5, 0.3, 0.5", "Injection/Rates = 1",
                    "Injection/Locations = 0.5, 0.5"},
                   "Injection/Locations");
}

TEST(Parameters, MisspeltAndMisplacedEntriesGetASuggestion)
{
  expect_complaint({"Rock/Youngs modulus = 1"}, "mean Rock/Young modulus?");
  expect_complaint({"Rock/Viscosity = 1"}, "mean Fluid/Viscosity?");
}

TEST(Parameters, ListingReadsBackToTheSameValues)
{
  const Parameters first = make_case(2, {"Fluid/Viscosity = 1.23456789012e-3"});
  Input input;
  input.read_text(list_as_prm(first.entries));
  const Parameters second = Parameters::read(input);
  EXPECT_EQ(second.fluid.viscosity, 1.23456789012e-3);
  EXPECT_EQ(list_as_prm(second.entries), list_as_prm(first.entries));
}

TEST(Expression, IntegralIsExactAcrossAJump)
{
  Random random;
  for (unsigned int sample = 0; sample < 50; ++sample) {
    const double jump = random(0, 1);
    const Expression rate(
        [=](const Point<3> &, const double t) { return t < jump ? 3 * t * t : -1; });
    EXPECT_NEAR(rate.integral(0, 1), std::pow(jump, 3) - (1 - jump), 1e-11);
  }
}
} // namespace duofrac::test
