#include "../support.h"
#include "table_support.h"

#include <ctime>

namespace duofrac::test
{
namespace
{
EntryWithFile record(const std::string &csv)
{
  return {"steps(FILE, rate)", csv, "m^3/s"};
}

std::string refusal_of_record(const std::string &csv)
{
  return refusal_of_file("steps(FILE, rate)", csv, "m^3/s");
}

/// Of a record at 1 m^3/s whose last row has the rate 0.
double seconds_pumped(const std::string &heading, const std::string &times)
{
  const std::string rows = join(split(times, ';'), ",1\n") + ",0";
  return record(heading + ",rate\n" + rows).value.integral(0, 1e9);
}
} // namespace

TEST(PumpRecord, NoRowIsLostToARemark)
{
  for (const char *rows :
       {"pad,0,4\n#2 pump on,60,8\n#3 pump on,120,10\nshut in,180,0",
        "\"#pad\",0,4\n\"# two\",60,8\n\"#3\",120,10\n\"#4\",180,0",
        "#1,0,4\n#2,60,8\n#3,120,10\n#4,180,0", "\"pad,0,4\nsand,60,8\n5.5\",120,10\nend,180,0",
        "pad,0,4\n\",60,8\n\",120,10\nend,180,0", "“pad”,0,4\n\"5.5” in\",60,8\n,120,10\n\",180,0",
        "\"pad,\nat 4, slowly\",0,4\n# a \"note\nx,60,8\n\"a \"\"b\"\"\",120,10\nend,180,0",
        "a,0,4\nb,60,8\nRemark,Time (s),Rate\nc,120,10\nd,180,0\nTotal,360,22\n```",
        "d,180,0\nc,120,10\nb,60,8\na,0,4"}) {
    const EntryWithFile rate = record(std::string("Remark,Time (s),Rate\n") + rows);
    EXPECT_EQ(rate.value.integral(0, 300), 1320) << rows;
    EXPECT_EQ(rate.warnings(), "") << rows;
  }
  EXPECT_EQ(record("t,rate,a,b,c\n0,4,\"open\n60,0,2\"").value.integral(0, 99), 240);
  EXPECT_EQ(record("t,a,rate,b,p\n0,x,4,y,9\n60,\",8,\",9\n70,x,0,y,9").value.integral(0, 99), 320);
}

TEST(PumpRecord, RowThatIsCommentedOutStaysOut)
{
  EXPECT_EQ(record("t,rate\n0,4\n#60,8\n# 90,8\n120,0").value.integral(0, 300), 480);
  const EntryWithFile rate = record("stage,t,rate\npad,0,4\n# sand,60,8\nend,120,0");
  EXPECT_EQ(rate.value.integral(0, 300), 480);
  expect_words(rate.warnings(), {"a.csv:3: ", "as a comment"});
  for (const char *rows : {"pad,0,4\n#sand,60,8", "pad,0,4\n#B,60,8", "1,0,4\n#2,60,8"})
    expect_words(refusal_of_record(std::string("stage,t,rate\n") + rows),
                 {"a.csv:3: ", "a comment or a row"});
}

TEST(PumpRecord, RepeatedHeaderMustKeepItsUnits)
{
  const std::string page = "Well 7\ntime,rate\ns,l/s\n";
  EXPECT_EQ(record(page + "0,1000\n" + page + "5,0").value.integral(0, 9), 5);
  expect_words(refusal_of_record(page + "0,1000\ntime,rate\nmin,l/s\n5,0"), {"a.csv:6: "});
}

TEST(PumpRecord, RandomRecordIsTheSameWithItsNewestRowFirst)
{
  Random random;
  for (const char *form : {"%Y-%m-%d %H:%M:%S", "%y-%m-%d %H:%M:%S", "%d/%m/%y %H:%M:%S",
                           "%m/%d/%y %I:%M:%S %p", "%H:%M:%S"})
    for (unsigned int sample = 0; sample < 8; ++sample) {
      // Each record passes midnight.
      std::time_t now = 86400 * static_cast<std::time_t>(random(12000, 22000)) - 900;
      std::vector<std::string> rows;
      double volume = 0;
      for (int rate = 9; rate >= 0; --rate) {
        std::array<char, 40> text{};
        std::strftime(text.data(), text.size(), form, std::gmtime(&now));
        rows.push_back(text.data() + ("," + std::to_string(rate)));
        const auto step = static_cast<std::time_t>(random(101, 300));
        now += step;
        volume += rate * step;
      }
      for (unsigned int pass = 0; pass < 2; ++pass, std::reverse(rows.begin(), rows.end()))
        EXPECT_EQ(record("time,rate\n" + join(rows, "\n")).value.integral(0, 1e9), volume)
            << join(rows, "\n");
    }
}

TEST(PumpRecord, YearOfTwoDigitsIsPlacedOrRefused)
{
  EXPECT_EQ(seconds_pumped("time", "24-03-01 23:59:50; 24-03-02 00:00:00"), 10);
  EXPECT_EQ(seconds_pumped("time", "31.12.99 23:59:50; 01.01.00 00:00:00"), 10);
  EXPECT_EQ(seconds_pumped("date", "13/03/24; 15/03/24"), 2 * 86400);
  expect_words(refusal_of_record("date,rate\n24-03-01,1\n24-03-05,0"), {"or the year"});
}

TEST(PumpRecord, DaylightSavingAddsNoHour)
{
  const std::string spring = "2024-03-10 01:59:00; 2024-03-10 01:59:30; 2024-03-10 03:00:00";
  const std::string autumn =
      "2024-10-27 02:40; 2024-10-27 02:55; 2024-10-27 02:10; 2024-10-27 03:10";
  EXPECT_EQ(seconds_pumped("Time (America/Denver)", spring), 60);
  EXPECT_EQ(seconds_pumped("Time (Europe/Oslo)", "2024-10-27 02:59:50; 2024-10-27 02:00:00"), 10);
  EXPECT_EQ(seconds_pumped("Time (UTC)", spring), 3660);
  EXPECT_EQ(seconds_pumped("Time (Europe/Oslo)", autumn), 5400);
  EXPECT_EQ(seconds_pumped("Time", "2024-03-10 01:59-07:00; 2024-03-10 03:00-06:00"), 60);
  for (const std::string &times : {spring, autumn, std::string("1:59:00; 1:59:30; 3:00:00"),
                                   std::string("2024-11-03 00:30; 2024-11-03 04:00")})
    expect_words(refusal_of([&] { seconds_pumped("Time", times); }), {"daylight saving", "(UTC)"});
  expect_words(refusal_of([] {
                 seconds_pumped("Time (Europe/Oslo)", "2024-10-27 02:40; 2024-10-27 03:10");
               }),
               {"shows twice"});

  // A pause on another night, a clock that runs through, and a schedule that counts hours.
  EXPECT_EQ(seconds_pumped("Time", "2024-03-12 01:59:00; 2024-03-12 01:59:30; 2024-03-12 03:00:00"),
            3660);
  EXPECT_EQ(seconds_pumped("Time", "2024-03-10 01:00; 2024-03-10 02:00; 2024-03-10 03:00"), 7200);
  EXPECT_EQ(seconds_pumped("Time", "0:00:00; 1:00:00; 3:00:00"), 10800);
}

TEST(PumpRecord, TimeNeedsAUnitBesideFieldUnits)
{
  for (const char *csv : {"Time,Rate (bpm)\n0,4\n5,0", "t,rate,p (psi)\n0,4,1\n5,0,1"})
    expect_words(refusal_of_record(csv), {"a.csv:1: ", "has no unit", "(s) or (min)"});
  expect_words(record("Time,Rate\n0,4\n5,0").warnings(), {"taken as seconds"});
  EXPECT_EQ(record("t,rate (m3/s)\n0,4\n5,0").warnings(), "");
  expect_words(refusal_of_file("table(FILE)", "depth,s (psi)\n1,4\n5,6", "Pa"), {"(m) or (ft)"});
  EXPECT_EQ(EntryWithFile("table(FILE)", "depth,s (MPa)\n1,4\n5,6", "Pa").at_depth(3), 5e6);
}

TEST(PumpRecord, FullWidthFormsAreRead)
{
  EXPECT_EQ(record("time（min）,rate,note\n0,４,一，二\n1,0,").value.integral(0, 99), 240);
}
} // namespace duofrac::test
