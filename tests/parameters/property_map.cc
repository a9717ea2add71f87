#include "../support.h"
#include "table_support.h"

namespace duofrac::test
{
TEST(PropertyMap, IsExactForATrilinearFieldWhateverTheOrderOfItsRows)
{
  const auto field = [](const Point<3> &x) {
    return 5 + x[0] - 2 * x[1] * x[2] + x[0] * x[1] * x[2];
  };
  std::vector<std::string> rows;
  for (const double x : {0., 0.3, 1.})
    for (const double y : {1., 0.})
      for (const double z : {0., 0.5, 0.6, 1.})
        rows.push_back(
            join({to_text(z), to_text(field({x, y, z}), 17), to_text(x), to_text(y)}, ","));
  std::shuffle(rows.begin(), rows.end(), std::mt19937(1));
  const EntryWithFile map("map(FILE)", "z,young,x,y\n" + join(rows, "\n"), "Pa");
  Random random;
  for (unsigned int sample = 0; sample < 100; ++sample) {
    const Point<3> x = random.point<3>();
    EXPECT_NEAR(map.value(x), field(x), 1e-12);
  }
  EXPECT_NEAR(map.value(Point<3>(7, -3, 0.5)), field({1, 0, 0.5}), 1e-12);
}

TEST(PropertyMap, HasUnitsAndADepthAndStandsInAFormula)
{
  const std::string csv =
      "x (ft);depth (ft);young (GPa);phi\n0;0;10;0,1\n10;0;20;0,1\n0;10;30;0,1\n10;10;40;0,1\n";
  const EntryWithFile plane("2 * map(FILE, young)", csv, "Pa", 2),
      solid("map(FILE, young)", csv, "Pa");
  EXPECT_NEAR(plane.value(Point<2>(5 * foot, -10 * foot)), 70e9, 1);
  EXPECT_NEAR(solid.value(Point<3>(5 * foot, 123, -10 * foot)), 35e9, 1);
  EXPECT_FALSE(solid.value.uses('y'));
  EXPECT_THROW(EntryWithFile("map(FILE, young)", csv, "m^2"), std::invalid_argument);
}

TEST(PropertyMap, NamesWhatIsWrongWithItsFile)
{
  const std::pair<const char *, const char *> faults[]{
      {"x,y,e\n0,0,1\n1,0,1\n0,1,1\n", "a grid of 4 points"},
      {"x,y,e\n0,0,1\n1,0,1\n0,1,1\n0,1,2\n", ":5: repeats a point"},
      {"x,y,e\n0,0,1\n1,0,-9999\n", ":3: has a gap"},
      {"x,y,note\n0,0,a\n1,0,b\n", "no column of values"},
      {"x,e\n0,1\n1,1\n", "use table()"},
      {"x (ft),y,e\n0,0,1\n1,0,1\n", "only some of its coordinates"},
      {"x,z,depth,e\n0,0,0,1\n1,0,0,1\n", "Keep one"},
      {"x,y,e,k\n0,0,1,1\n1,0,1,1\n", "Name one of them"}};
  for (const auto &[csv, words] : faults) {
    const std::string refusal = refusal_of_file("map(FILE)", csv, "Pa");
    EXPECT_NE(refusal.find(words), std::string::npos) << refusal;
  }
}
} // namespace duofrac::test
