#include "../support.h"
#include "table_support.h"

namespace duofrac::test
{
namespace
{
/// With the curves DEPT, a second one, and S in MPa.
EntryWithFile stress_along(const std::string &second_curve, const std::string &rows)
{
  return {"table(FILE, S)",
          "~V\n~W\nNULL. -999.25 :\n~C\nDEPT.M :\n" + second_curve + "\nS.MPA :\n~A\n" + rows,
          "Pa"};
}
} // namespace

TEST(DeviatedWell, VerticalDepthIsFoundUnderEveryName)
{
  for (const char *curve : {"TVDRKB.M :", "DVER.M :", "TVD_KB.M :", "tvdrt. m :", "TVD. :",
                            "ZZ.M : 2 True vertical depth"}) {
    const EntryWithFile stress = stress_along(curve, "100 80 1\n200 120 3\n");
    EXPECT_EQ(stress.at_depth(100), 2e6) << curve;
    EXPECT_EQ(stress.warnings(), "") << curve;
  }
  for (const char *header : {"Depth (m),TVD (m),s", "MD,TVD RKB (m),s", "DEPT,DVER_m,s"})
    EXPECT_EQ(EntryWithFile("table(FILE)", std::string(header) + "\n100,80,1\n200,120,3", "Pa")
                  .at_depth(100),
              2)
        << header;
}

TEST(DeviatedWell, IsRefusedWithoutADepthBelowTheRig)
{
  expect_words(refusal_of([] { stress_along("TVDSS.M :", "100 50 1\n200 90 3\n"); }),
               {"TVDSS", "Rename it to TVD"});
  expect_words(refusal_of([] { stress_along("DEVI.DEG :", "100 5 1\n200 40 3\n"); }),
               {"a.csv:10: ", "deviated well"});
  EXPECT_EQ(stress_along("TVDSS.M :", "100 -70 1\n200 -170 3\n").at_depth(150), 2e6);
  EXPECT_EQ(stress_along("DEVI.DEG :", "100 1 1\n200 2 3\n").at_depth(150), 2e6);
}

TEST(DeviatedWell, RandomLateralLeavesTheWayDownAlone)
{
  Random random;
  for (unsigned int sample = 0; sample < 10; ++sample) {
    std::vector<std::string> rows;
    for (int i = 0; i < 30; ++i) {
      const double tvd = i < 10 ? 100 + 5 * i : i < 27 ? 145 - std::floor(random(0, 3)) : -999.25;
      rows.push_back(join(
          {to_text(100 + 10 * i), to_text(i == 4 ? -999.25 : tvd), to_text(i < 10 ? tvd / 10 : 99)},
          " "));
    }
    if (sample % 2 == 1)
      std::reverse(rows.begin(), rows.end());
    const EntryWithFile stress = stress_along("TVD.M :", join(rows, "\n") + "\n");
    const double depth = random(100, 145);
    EXPECT_NEAR(stress.at_depth(depth), depth * 1e5, 1e-6);
    EXPECT_NEAR(stress.at_depth(144.5), 144.5e5, 1e-6);
    expect_words(stress.warnings(), {"has values only from here", "leaves out 17 rows"});
  }
}

TEST(DeviatedWell, SurveyOfLas3GivesTheVerticalDepth)
{
  const EntryWithFile stress(
      "table(FILE, S)",
      "~Version\nVERS. 3.0 :\nDLM . COMMA :\n~Core_Definition\nTOP.M :\n~Core_Data | "
      "Core_Definition\n5\n"
      "~Inclinometry_Definition\nMD. M : {F}\nTVD. M : {F}\n"
      "~Inclinometry_Data | Inclinometry_Definition\n0,0\n100,100\n300,200\n"
      "~Log_Definition\nDEPT.M : {F}\nROCK. : {S}\nS.MPA : {F}\nGR.GAPI : {F}\n"
      "~Log_Data | Log_Definition\n100,\"sand, fine\",1,\n200,lime stone,3,70\n",
      "Pa");
  EXPECT_EQ(stress.at_depth(125), 2e6);
  EXPECT_EQ(stress.warnings(), "");
}
} // namespace duofrac::test
