#include "../support.h"
#include "table_support.h"

#include <boost/algorithm/string/replace.hpp>

namespace duofrac::test
{
/// 40 rows from 5000 ft, in which SHMIN is 0.7 psi/ft times the depth, but for one gap.
inline std::string make_log(const unsigned int gap_start, const unsigned int gap_length,
                            const bool is_wrapped = false, const bool rises = false)
{
  std::string log = std::string("# by hand\n~Version\nVERS. 2.0 : x\nWRAP. ") +
                    (is_wrapped ? "YES" : "NO") +
                    " : x\n~Well\nSTRT.F 5000 : x\nNULL. 12345.5 : a: b\n~Curve\nDEPT.F : 1\n"
                    "GR  .GAPI 45 310 : 2\nSHMIN.PSI:3\n~Other\nfree text\n~A DEPT GR SHMIN\n";
  for (unsigned int row = 0; row < 40; ++row) {
    const double depth = 5000 + (rises ? 39 - row : row);
    const bool is_gap = row >= gap_start && row < gap_start + gap_length;
    log += to_text(depth) + (is_wrapped ? "\n" : "\t") + (depth < 5020 ? "30" : "120") +
           (is_wrapped ? "\n  " : "  ") + to_text(is_gap ? 12345.5 : 0.7 * depth) + "\n";
  }
  return log;
}

TEST(WellLog, ShortGapsAreBridgedInEveryLayout)
{
  Random random;
  for (unsigned int sample = 0; sample < 20; ++sample) {
    const auto start = static_cast<unsigned int>(random(1, 35));
    const EntryWithFile stress("table(FILE, shmin)",
                               make_log(start, sample % 5, sample % 2 == 0, sample % 4 < 2), "Pa");
    for (unsigned int row = 0; row < 39; ++row)
      EXPECT_NEAR(stress.at_depth((5000.3 + row) * foot), 0.7 * (5000.3 + row) * psi, 1e-4);
    EXPECT_EQ(stress.warnings().find("bridged") != std::string::npos, sample % 5 > 0);
  }
}

TEST(WellLog, CurveMayStartLate)
{
  const EntryWithFile stress("table(FILE, SHMIN)", make_log(0, 10), "Pa");
  EXPECT_NEAR(stress.at_depth(0), 0.7 * 5010 * psi, 1e-4);
  expect_words(stress.warnings(), {"a.csv:25: ", "only from here"});
}

TEST(WellLog, CurvesCombineInAFormula)
{
  const EntryWithFile stress("table(FILE, SHMIN) + if(steps(FILE, GR) > 75, 200 psi, 0)",
                             make_log(0, 0), "Pa");
  EXPECT_NEAR(stress.at_depth(5010 * foot), 3507 * psi, 1e-4);
  EXPECT_NEAR(stress.at_depth(5030 * foot), 3721 * psi, 1e-4);
}

TEST(WellLog, VerticalDepthGoesBeforeThatAlongTheWell)
{
  const std::string log = "~V\n~C\nDEPT.M :\nTVD.M :\nS.MPA :\n~A\n100 80 1\n200 120 3\n";
  EXPECT_EQ(EntryWithFile("table(FILE)", log, "Pa").at_depth(100), 2e6);
}

TEST(WellLog, CurvesOfOneNameAreNumbered)
{
  const std::string log = "~V\n~C\nDEPT.M :\nS.MPA : first\nS.KPA : second\n~A\n100 1 2\n";
  EXPECT_EQ(EntryWithFile("table(FILE, S:1)", log, "Pa").at_depth(100), 1e6);
  EXPECT_EQ(EntryWithFile("table(FILE, s:2)", log, "Pa").at_depth(100), 2e3);
  expect_words(refusal_of_file("table(FILE, S)", log, "Pa"), {"S:1, S:2"});
  expect_words(refusal_of_file("table(FILE, S:3)", log, "Pa"), {"no column named"});
}

TEST(WellLog, UnitsAreReadAsLoggersWriteThem)
{
  const auto value = [](const std::string &curve, const std::string &unit) {
    return EntryWithFile("table(FILE)", "~V\n~C\nDEPT.M :\n" + curve + "\n~A\n1 2\n", unit)
        .at_depth(1);
  };
  for (const char *curve : {"S.1000 psi : a", "S.10^3 psi :", "S. KSI :", "S.KPSI 45 310 :"})
    EXPECT_NEAR(value(curve, "Pa"), 2000 * psi, 1e-6) << curve;
  for (const char *curve : {"A.VOL/VOL :", "A.v/v_decimal :", "A.NO_UNIT :", "A.UNKNOWN :"})
    EXPECT_EQ(value(curve, ""), 2) << curve;
}

TEST(WellLog, MissingRowsAreGaps)
{
  const auto without_rows = [](const unsigned int n, const std::string &step) {
    std::string log =
        boost::replace_first_copy(make_log(0, 0), "NULL", "STEP.F " + step + " :\nNULL");
    const std::size_t start = log.find("\n5010\t");
    return log.erase(start, log.find("\n" + to_text(5010 + n) + "\t") - start);
  };
  const auto warnings = [](const std::string &log) {
    return EntryWithFile("table(FILE, SHMIN)", log, "Pa").warnings();
  };
  EXPECT_EQ(warnings(without_rows(0, "1")), "");
  expect_words(warnings(without_rows(2, "1")), {"2 rows in all, are bridged"});
  expect_words(refusal_of([&] { warnings(without_rows(12, "1")); }),
               {"a.csv:26: ", "lacks 12 rows"});
  expect_words(warnings(without_rows(12, "0")), {"12 rows are missing"});
}

TEST(WellLog, IsRefusedWhereverItIsCutShort)
{
  std::string log = "~V\n~W\nSTRT.M 100 :\nSTOP.M 111 :\nSTEP.M 1 :\n~C\nDEPT.M :\nS.MPA :\n~A\n";
  for (int depth = 100; depth <= 111; ++depth)
    log += std::to_string(depth) + " 35.25\n";
  for (std::size_t length = 1; length <= log.size(); ++length)
    EXPECT_EQ(refusal_of_file("table(FILE)", log.substr(0, length), "Pa") == "accepted",
              length >= log.size() - 1)
        << length;
  expect_words(refusal_of_file("table(FILE)", log.substr(0, log.size() - 10), "Pa"),
               {"ends at 110", "cut short"});
}

TEST(WellLog, FaultsAreRefusedWithTheirCause)
{
  const auto refusal = [](const std::string &log, const std::string &curve = "SHMIN") {
    return refusal_of_file("table(FILE, " + curve + ")", log, "Pa");
  };
  const std::string log = make_log(0, 0), wrapped = make_log(0, 0, true);
  const auto changed = [&](const std::string &before, const std::string &after) {
    return refusal(boost::replace_all_copy(log, before, after));
  };
  expect_words(refusal(make_log(5, 12)), {"a.csv:20: ", "a gap of 12 rows"});
  expect_words(refusal(make_log(0, 40)), {"nothing but gaps"});
  expect_words(refusal(log, "SV"), {"no column named \"SV\"", "GR, SHMIN"});
  expect_words(refusal(log, "GR"), {"this entry takes Pa"});
  expect_words(refusal(log.substr(0, log.find("~A"))), {"no rows of data"});
  expect_words(refusal(wrapped.substr(0, wrapped.size() - 9)), {"has 2 values for 3 curves"});
  expect_words(changed("5003\t30", "5003"), {"a.csv:18: ", "has 2 values for 3 curves"});
  expect_words(changed(".PSI", ".TSF"), {"cannot read the unit \"TSF\""});
  expect_words(changed(".F ", ". "), {"must be a depth or a time"});
}
} // namespace duofrac::test
