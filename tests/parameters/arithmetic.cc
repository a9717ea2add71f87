#include <duofrac/parameters/listing.h>

#include "../support.h"
#include "table_support.h"

namespace duofrac::test
{
TEST(Arithmetic, StandsInEveryNumericEntryAndIsRecordedByItsResult)
{
  const Parameters p =
      make_case(3, {"Dimension = 1 + 2", "Time/End time = 5 min + 3 d",
                    "Domain/Upper corner = 4 / 2, max(1, 2), 2 * 1 ft",
                    "Checkpoints/Steps between checkpoints = 2 * 50", "Rock/Porosity = 0.1",
                    "Initial cracks/Discs = 0.5, 0.5, 0.3, 0, sin(30 deg), cos(30 deg), 0.2"});
  EXPECT_EQ(p.time.end, 259500);
  EXPECT_EQ(p.checkpoints.steps_between, 100);
  EXPECT_EQ(p.domain.upper_corner, (std::vector{2., 2., 0.6096}));
  EXPECT_NEAR(p.initial_cracks.listed.at(0).normal[1], 0.5, 1e-14);
  expect_words(list_as_prm(p.entries),
               {"Dimension = 3\n", "End time = 259500\n", "corner = 2, 2, 0.6096\n"});
  for (const Entry &entry : p.entries)
    EXPECT_EQ(join(entry.warnings, "\n"), "") << entry.path();
}

TEST(Arithmetic, BareFactorOfAStorageIsACompressibilityOnlyIfItMustBe)
{
  const auto storage = [](const std::string &text) {
    return as::number()(text, {"A", 2, "m^2/Pa"});
  };
  EXPECT_DOUBLE_EQ(storage("40 m3 * 5e-10 / 2 / 50 m"), 2e-10);
  EXPECT_DOUBLE_EQ(storage("40 m3 * 0.5 / 1 GPa / 2 / 50 m"), 2e-10);
  for (const char *text : {"40 m3 * 3e-6 / 50 m", "40 m3 * 5e-10"})
    EXPECT_THROW(storage(text), std::invalid_argument) << text;
}

TEST(Arithmetic, WhatIsNoOneNumberIsRefusedWithItsCause)
{
  for (const auto &[text, words] :
       std::map<std::string, std::string>{{"2 * t", "takes one number"},
                                          {"40-45", "a range or a date"},
                                          {"2024-03-01", "a range or a date"},
                                          {"1 / 0", "no finite number"},
                                          {"1 min + 1 m", "different dimensions"},
                                          {"1 000", "thousands"},
                                          {"2 ML / 1 bpm", "megalitres or millilitres"}})
    expect_words(refusal_of([&value = text] { make_case(2, {"Time/End time = " + value}); }),
                 {words});
}
} // namespace duofrac::test
