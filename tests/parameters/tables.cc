#include <duofrac/parameters/listing.h>
#include <duofrac/parameters/parsers.h>

#include "../support.h"
#include "input_support.h"

namespace duofrac::test
{
inline Expression read_csv_as(const std::string &function, const std::string &csv,
                              const std::string &column = "", const unsigned int dim = 2)
{
  const InputFolder folder;
  const std::string file = folder.write("a.csv", csv);
  return as::expression("xyzt", range::non_negative)(
      function + "(\"" + file + "\"" + (column.empty() ? "" : ", ") + column + ")", {"A", dim});
}

TEST(Tabulated, IsLinearBetweenRowsAndJumpsAtARepeatedOne)
{
  const Expression f = read_csv_as("table", "t,q\n1,2\n3,6\n3,1\n4,0\n");
  for (const auto &[t, q] : {std::pair(0., 2.), {2, 4}, {3, 1}, {3.5, 0.5}, {9, 0}})
    EXPECT_EQ(f.at_time(t), q);
  EXPECT_EQ(f.integral(0, 9), 2 + 8 + 0.5);
  EXPECT_EQ(f.integral(2, 3.5), 5 + 0.375);
}

TEST(Tabulated, StepsHoldUntilTheNextRow)
{
  const Expression f = read_csv_as("steps", "time,q\n0,2\n500,1e9\n500.000001,0\n600,3");
  EXPECT_EQ(f.at_time(499), 2);
  EXPECT_EQ(f.at_time(599), 0);
  EXPECT_DOUBLE_EQ(f.integral(0, 1000), 1000 + 1e9 * (500.000001 - 500) + 1200);

  const Expression layers = read_csv_as("steps", "y,e\n0,1\n-10,2\n-20,3");
  EXPECT_EQ(layers(Point<2>(0, -9)), 1);
  EXPECT_EQ(layers(Point<2>(0, -11)), 2);
}

TEST(Tabulated, DepthIsMinusTheLastCoordinate)
{
  const std::string log = "Depth (m),Young [Pa],nu\n0,0,1\n100,200,1";
  EXPECT_EQ(read_csv_as("table", log, "young", 2)(Point<3>(-1, -2, -3)), 4);
  EXPECT_EQ(read_csv_as("table", log, "YOUNG", 3)(Point<3>(-1, -2, -3)), 6);
  EXPECT_TRUE(read_csv_as("table", log, "nu").is_constant());
}

TEST(Tabulated, EveryFormOfATableGivesTheSameNumbers)
{
  for (const char *csv : {"rate,time\n0.5,0\n1250.5,2", "time,rate\n0,0.5\n2,1250.5\n",
                          "TIME;Rate\r\n0;0,5\r\n2;1250,5", "t\tq\r0\t0,5\r2\t1250,5",
                          "Well 1, stage 2\n\ntime,rate,\n,,\n0,.5,\n\n2,1.2505E+03,\n,,\n",
                          "sep=;\n\"time\";\"rate; all\n(m³/s)\"\n\"0\";\"0,5\"\n2;1.250,5",
                          "time , rate\n0 , \"0.5\"\n2 , \"1,250.5\"", "t;q\n0;0.5\n2;1 250.5",
                          "# time rate\n0  0.5\n# later\n  2 +1250.5\n",
                          ",,\n,t_s,q\n,0,0.5\n,2,1250.5", "t,\tq\n# first\n0,\t0.5\n2,\t1250.5"}) {
    const Expression f = read_csv_as("table", csv);
    EXPECT_EQ(f.at_time(0), 0.5) << csv;
    EXPECT_EQ(f.at_time(1), 625.5) << csv;
  }
}

TEST(Tabulated, WhatIsAmbiguousIsRefusedWithItsLine)
{
  for (const auto &[csv, words] : std::vector<std::pair<std::string, std::string>>{
           {"t,q\n0,1\n1,0,5", ":3: has a cell with no name"},
           {"t;q\n0;1\n1;1.250", ":3: \"1.250\" in the column \"q\" may be 1.25 or 1250"},
           {"t;q\n0;0,5\n1;1.250", ":3: \"1.250\""},
           {"t,q\n0,\"1,250\"", ":2: \"1,250\""},
           {"t,q\n0,1\n\n1,", ":4: \"\" in the column"},
           {"t,q\nO,1\n1,2", ":2: \"O\" in the column \"t\" is not a number"},
           {"t,q\n0,1\n#N/A,2\n2,1", ":3: \"#N/A\""},
           {"x,y,q\n0,0,1", ":1: names more than one variable"},
           {"t,q\n0\n1,2", ":2: \"\""},
           {"t,q\n0,nan", ":2: \"nan\""},
           {"t,q\n0,1\n2,1\n1,1", ":4: is out of order"},
           {"t,q\n0,-1", ":2: \"q\" must be zero or positive"},
           {"depth,e\n0,-999.25", ":2: \"-999.25\" in the column \"e\" marks a gap"},
           {"t,a,b\n0,1,2", ":1: has more than one column"},
           {"z,a\n0,1", "named time, x, y or depth"},
           {"0,1\n1,2", ": holds no table"},
           {"", ": holds no table"}})
    expect_words(refusal_of([&text = csv] { read_csv_as("table", text); }), {"a.csv", words});
}

TEST(Tabulated, LimitOfTitlesIsNamed)
{
  const auto below = [](const std::size_t n_titles) {
    return refusal_of([=] {
      read_csv_as("table", join(std::vector<std::string>(n_titles, "title"), "\n") + "\nt,q\n0,1");
    });
  };
  EXPECT_EQ(below(1000), "accepted");
  expect_words(below(1001), {"At most 1000 lines"});
}

TEST(Tabulated, FileIsFoundFromItsParameterFileAndFromTheListing)
{
  const InputFolder folder;
  folder.write("data/log.csv", "depth,young,stress\n-1,1e9,1\n0,3e9,5");
  folder.write("data/load.csv", "t,load\n0,0\n1,8");
  folder.write("data/rock.inc", R"(set Rock/Young modulus = table(log.csv, young)
      set In-situ state/Compressive stress = 1; Steps(log.csv, stress); table("log.csv", stress)
      set Boundaries/Traction x = left, top: table(load.csv); right: 1)");
  Input input = make_input(3), listed;
  input.read_file(folder.write("a.prm", "include data/rock.inc"));
  listed.read_text(list_as_prm(Parameters::read(input).entries), "/elsewhere/parameters.prm");

  for (const Parameters &p : {Parameters::read(input), Parameters::read(listed)}) {
    EXPECT_EQ(p.rock.young_modulus(Point<3>(0, 0, 0.25)), 2.5e9);
    EXPECT_EQ(p.in_situ.stress(Point<3>(0, 0, 0.25))[1][1], -1);
    EXPECT_EQ(p.in_situ.stress(Point<3>(0, 0, 0.25))[2][2], -4);
    EXPECT_EQ(p.boundaries.traction[0].at(3).at_time(0.5), 4);
  }

  input.read_text("set Rock/Porosity = table(data/load.csv)", folder.path / "b.prm");
  expect_words(refusal_of([&] { Parameters::read(input); }),
               {"b.prm:1: Rock/Porosity: ", "load.csv:3: ", "from 0 to 1"});
}
} // namespace duofrac::test
