#include "../support.h"
#include "table_support.h"

#include <ctime>

namespace duofrac::test
{
TEST(FieldTable, EveryLayoutOfLayersGivesTheSameRock)
{
  for (const char *csv :
       {"depth (ft),stress (psi)\n100,4000\n200,5000\n300,4500",
        "depth (ft),stress (psi)\n300,4500\n200,5000\n100,4000",
        "formation,TVD_ft,stress/psi\nShale,100,4000\n2,200,5000\nLime,300,4500",
        ",DEPT [ft],STRESS [psi]\n0,100,4000\n1,200,5000\n2,300,4500",
        "Well,7\nDEPT;stress\n(F);(PSI)\n100,0;4000\n200,0;5000\n300,0;4500",
        "# depth stress\n# ft psi\n100 4000\n200 5000\n300 4500",
        "depth,stress\n# ft, psi\n100,4000\n200,5000\n300,4500",
        "depth (ft)  stress (psi)\n100  4000\n200  5000\n300  4500",
        "MD_ft,TVD_ft,psi\n110,100,4000\n250,200,5000\n400,300,4500",
        "#,MD (ft),TVD (ft),psi\n1,110,100,4000\n2,250,200,5000\n3,400,300,4500",
        "Zone,Top,Base,stress\n,ft,ft,psi\nC,300,400,4500\nB,200,300,5000\nA,100,200,4000"}) {
    SCOPED_TRACE(csv);
    const EntryWithFile stress("steps(FILE)", csv, "Pa");
    for (const auto &[depth, value] : {std::pair(50, 4000), {199, 4000}, {201, 5000}, {350, 4500}})
      EXPECT_NEAR(stress.at_depth(depth * foot), value * psi, 1e-6);
    EXPECT_EQ(stress.warnings(), "");
  }
}

TEST(FieldTable, EveryClockGivesTheSameSchedule)
{
  for (const char *csv :
       {"time (min),BPM\n0,10\n1.5,20\n3,0", "Time,Rate (bpm)\n23:58:30,10\n0:00:00,20\n0:01:30,0",
        "Time,Rate\nhh:mm:ss,bbl/min\n11:58:30 AM,10\n12:00:00 PM,20\n12:01:30 PM,0",
        "time (mm:ss),bpm\n0:00,10\n1:30,20\n3:00,0",
        "timestamp,bpm\n2024-02-29T23:59Z,10\n2024-03-01T01:00:30+01:00,20\n2024-03-01 0:02:00.0,0",
        "Date,Time,bpm\n3/1/2024,23:59:00,10\n3/2/2024,00:00:30,20\n3/2/2024,00:02:00,0",
        "Date Time,bpm\n01/03/2024 23:59,10\n02/03/2024 00:00:30,20\n02/03/2024 00:02,0",
        "Date;bpm\n31.12.2023 23:59:00;10,0\n01.01.2024 00:00:30;20\n01.01.2024 00:02:00;0",
        "time,bpm\n1-Mar-24 8:00:00,10\n\"Mar 1, 2024 8:01:30\",20\n1 March 2024 8:03,0",
        ",time,bpm\n0,0 days 00:00:00,10\n1,0 days 00:01:30,20\n2,0 days 00:03:00,0"}) {
    SCOPED_TRACE(csv);
    const EntryWithFile rate("steps(FILE)", csv, "m^3/s");
    EXPECT_NEAR(rate.value.integral(0, 60), 10 * barrel, 1e-12);
    EXPECT_NEAR(rate.value.integral(0, 1e7), 45 * barrel, 1e-12);
    EXPECT_EQ(rate.warnings(), "");
  }
  const EntryWithFile open("table(FILE)", "time,q\n10:00,0\n10:01,60", "m^3/s");
  EXPECT_EQ(open.value.at_time(30), 30);
  expect_words(open.warnings(), {"a.csv:2: ", "hours and minutes"});
}

TEST(FieldTable, RandomDatesAgreeWithTheSystemCalendar)
{
  Random random;
  for (const char *form : {"%Y-%m-%d %H:%M:%S", "%d.%m.%Y %H:%M:%S", "%d-%b-%Y %I:%M:%S %p"}) {
    std::string csv = "time,elapsed_copy\n";
    std::vector<double> elapsed{0};
    for (const auto start = static_cast<std::time_t>(random(1e9, 2e9)); elapsed.size() < 50;) {
      const std::time_t now = start + static_cast<std::time_t>(elapsed.back());
      std::array<char, 40> text{};
      std::strftime(text.data(), text.size(), form, std::gmtime(&now));
      csv += text.data() + ("," + to_text(elapsed.back(), 17)) + "\n";
      elapsed.push_back(elapsed.back() + std::ceil(std::exp(random(0, 17))));
    }
    elapsed.pop_back();
    const EntryWithFile copy("table(FILE)", csv, "s");
    for (const double time : elapsed)
      EXPECT_EQ(copy.value.at_time(time), time) << form;
  }
}

TEST(FieldTable, WhatWouldBeMisreadIsRefused)
{
  for (const auto &[csv, words] : std::vector<std::pair<std::string, std::string>>{
           {"time,pressure\n0,3e7", ":1: its only column of values, \"pressure\""},
           {"time,WHP (psi)\n0,4000", "has the dimension of Pa, but this entry takes m^3/s"},
           {"time,Volume\n0,1", "another quantity"},
           {"time,q\ns,bbl\n0,1", ":2: the column \"q\" in bbl"},
           {"time,q\ns,tons\n0,1", ":2: cannot read the unit \"tons\""},
           {"time (ft),q\n0,1", "needs a unit of the dimension of s"},
           {"time,q\n0,1\n1,-9999\n2,1", ":3: \"-9999\" in the column \"q\" marks a gap"},
           {"time;q\n0;1\n1;-999,2500", ":3: \"-999,2500\""},
           {"time,q\n0,1e30", "marks a gap"},
           {"time,q\n8:00:00,1\n90,1", ":3: \"90\""},
           {"time,q\n12:59:00,1\n1:00:00,1", ":3: is out of order"},
           {"date,q\n1/2/2024,1\n1/3/2024,2", "whether the day or the month"},
           {"date,q\n45352.5,1", "is not a clock time"},
           {"timestamp,q\n45352.5,1", "is not a clock time"},
           {"time,q (bpm)\ns,gpm\n0,1", ":2: gives \"q (bpm)\" the unit \"gpm\""},
           {"zone,depth,q\nA,about 5,1", ":2: \"about 5\""},
           {"top,bottom,q\n0,10,1\n12,20,2", ":2: the layer ends at 10 m"},
           {"top,bottom,q\n0,-10,1", ":2: the layer's bottom is not below"}})
    expect_words(refusal_of_file("table(FILE)", csv, "m^3/s"), {"a.csv", words});
  expect_words(refusal_of_file("0.5 * steps(FILE)", "time,pressure\n0,1", "m^3/s"), {"another"});
  EXPECT_EQ(EntryWithFile("table(FILE, p)", "time,p\n0,2", "m^3/s").value.at_time(0), 2);
}

TEST(FieldTable, VolumeRateInAPlaneCaseIsTakenOnlyInSiUnits)
{
  const std::string unit = "m^2/s in 2D, m^3/s in 3D";
  const EntryWithFile rate("table(FILE)", "t,q (m3/s)\n0,2", unit, 2);
  EXPECT_EQ(rate.value.at_time(0), 2);
  expect_words(rate.warnings(), {"one metre"});
  expect_words(
      refusal_of([&] { return EntryWithFile("table(FILE)", "t,bpm\n0,2", unit, 2).value; }),
      {"divide by the fracture's height"});
}
} // namespace duofrac::test
