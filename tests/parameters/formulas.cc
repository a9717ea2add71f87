#include <duofrac/parameters/listing.h>
#include <duofrac/parameters/units.h>

#include "../support.h"
#include "table_support.h"

#include <deal.II/base/function_parser.h>

namespace duofrac::test
{
inline Expression formula_in(const std::string &unit, const std::string &text)
{
  return as::expression("xyzt")(text, {"A", 3, unit});
}

inline std::string random_formula(std::mt19937 &random, const unsigned int depth)
{
  const auto one_of = [&](const std::string &choices) {
    const std::vector<std::string> items = split(choices, ';');
    return items[random() % items.size()];
  };
  const auto part = [&] { return random_formula(random, depth - 1); };
  switch (depth == 0 ? 0 : random() % 7) {
  case 0:
    return one_of("x; y; z; t; pi; 2; .5; 3.; 1e-1; 2E+0");
  case 1:
    return "(" + part() + one_of("<; >=; ==; !=") + part() + ")";
  case 2:
    return one_of("sin; abs; atan; floor; ceil; cot; csc; sec; erfc; log; rint") + " (-" + part() +
           ")";
  case 3:
    return one_of("if; min; max") + "(" + part() + ", " + part() + "," + part() + ")";
  case 4:
    return "(" + part() + " " + one_of("&&; ||; &; |") + " " + part() + " ? " + part() + " : " +
           part() + ")";
  default:
    return part() + " " + one_of("+; -; *; /; ^; *-") + part();
  }
}

TEST(Formula, WithoutUnitsMeansWhatItDoesToTheParser)
{
  std::mt19937 random(2026);
  const Point<3> point(0.3, 1.7, 2.1);
  for (unsigned int sample = 0; sample < 300; ++sample) {
    const std::string text = random_formula(random, 4);
    dealii::FunctionParser<3> parser;
    parser.initialize("x,y,z,t", text, {{"pi", dealii::numbers::PI}}, true);
    parser.set_time(0.9);
    if (const double expected = parser.value(point); std::isfinite(expected)) {
      EXPECT_EQ(formula_in("Pa", text)(point, 0.9), expected) << text;
    }
  }
}

TEST(Formula, ChainOfComparisonsReadsAsInMathematics)
{
  const Expression layer = formula_in("", "if(20 < y < 30, 1, 0)");
  const Expression ordered = formula_in("", "2 * (x >= y + 1 > z >= 5 && t < 1)");
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const Point<3> p(random(0, 50), random(0, 50), random(0, 50));
    EXPECT_EQ(layer(p), p[1] > 20 && p[1] < 30 ? 1 : 0);
    EXPECT_EQ(ordered(p), p[0] >= p[1] + 1 && p[1] + 1 > p[2] && p[2] >= 5 ? 2 : 0);
  }
  EXPECT_THROW(formula_in("", "x < 1 == y < 1"), std::invalid_argument);
}

TEST(Formula, SwitchChangesItsSignAtEachJumpAndKink)
{
  const auto times_of_switches = [](const Expression &expression) {
    std::vector<int> times;
    const auto switches = expression.switches_in_time(Point<3>(3, 0, 0));
    for (int time = 1; time < 10; ++time)
      for (const auto &function : switches)
        if (function(time - 0.25) * function(time + 0.25) < 0)
          times.push_back(time);
    return times;
  };
  const std::map<std::string, std::vector<int>> expected{{"if(2 < t <= 7 && x > 1, 1, 0)", {2, 7}},
                                                         {"abs(t - x) + sign(5 - t)", {3, 5}},
                                                         {"max(t, 4, 2 * t - 6)", {4, 5, 6}},
                                                         {"floor(t / 4)", {4, 8}},
                                                         {"int(t / 4)", {2, 6}},
                                                         {"if(t / 8, 1, 2)", {4}},
                                                         {"t^2 * abs(x)", {}}};
  for (const auto &[text, times] : expected)
    EXPECT_EQ(times_of_switches(formula_in("", text)), times) << text;
  EXPECT_EQ(times_of_switches(EntryWithFile("table(FILE) > 3", "t (s),q\n0,0\n10,5", "").value),
            std::vector<int>{6});
  EXPECT_TRUE(formula_in("", "t * (x > 1)").switches_in_time().empty());
}

TEST(Formula, TakesAnyNumberOfTablesAndNamesItsLimitOfLength)
{
  const EntryWithFile sum("table(FILE, a) + table(FILE, b) + table(FILE, c) + x + y + z + t",
                          "depth (m),a,b,c\n0,0,0,0\n2,20,200,2000", "");
  EXPECT_DOUBLE_EQ(sum.value(Point<3>(1, 2, -1), 4), 1116);
  EXPECT_NEAR(formula_in("", join(std::vector<std::string>(2000, "1e-7 * t"), " + ")).at_time(5),
              1e-3, 1e-15);
  try {
    formula_in("", join(std::vector<std::string>(3000, "1e-7 * t"), " + "));
    ADD_FAILURE();
  } catch (const std::invalid_argument &problem) {
    expect_words(problem.what(), {"is too long", "19990 characters"});
  }
}

TEST(Formula, ConvertsTheUnitOfEachNumber)
{
  const Point<3> point(0, 0, -100 * foot);
  for (const char *text :
       {"4070 psi", "4000psi - 0.7 psi/ft * z", "if(-101 ft < z < -99 ft, 4.07 ksi, 0)",
        "8140 psi/2", "4100 psi-30 psi", "4070 psi * min(t / 1 min, 1)", "4070 psi*min(t/60, 1)",
        "8140 psi * sin(30 deg)", "sqrt(4070 psi * 4070 psi)", "4070 lbf / (1 in)^2"})
    EXPECT_NEAR(formula_in("Pa", text)(point, 90), 4070 * psi, 1e-6) << text;
}

TEST(Formula, WrongDimensionIsRefused)
{
  for (const char *text : {"30 ft", "4000 psi + 0.7 psi/ft", "4000 psi - 0.7 psi * z", "10^3 psi",
                           "if(t < 10 ft, 1, 2)", "exp(-t / 1 m)", "max(1 MPa, 2 cP)", "30 mPa",
                           "(1 + 2) psi", "30 MPa MPa"})
    EXPECT_THROW(formula_in("Pa", text), std::invalid_argument) << text;
}

TEST(Formula, IntegralOverATableIsExactAcrossShortPulses)
{
  const EntryWithFile rate("0.5 * steps(FILE) + 1e-3 * t", "t,q\n0,0\n500.3,1e3\n500.301,0",
                           "m^3/s");
  EXPECT_NEAR(rate.value.integral(0, 1000), 0.5 + 500, 1e-8);
  EXPECT_TRUE(EntryWithFile("2 * table(FILE)", "depth,k\n0,0\n1,0", "m^2").value.is_zero());
}

TEST(Expression, JumpAtTheEndOfAStepAddsNothingToIt)
{
  for (unsigned int n = 1; n < 40; ++n) {
    const std::string jump = to_text(n / 10.), csv = "t,q\n0,0\n" + jump + ",1";
    for (const std::string &text : {"t >= " + jump, "t > " + jump, std::string("steps(FILE)"),
                                    std::string("1 * steps(FILE)")}) {
      const Expression starts = EntryWithFile(text, csv, "").value;
      const Expression stops = EntryWithFile("1 - (" + text + ")", csv, "").value;
      EXPECT_EQ(starts.integral(0.1 * (n - 1), 0.1 * n), 0) << text << jump;
      EXPECT_EQ(stops.integral(0.1 * n, 0.1 * (n + 1)), 0) << text << jump;
      EXPECT_NEAR(starts.integral(0.1 * n, 0.1 * (n + 1)), 0.1, 1e-14) << text << jump;
    }
  }
}

TEST(Parameters, EveryDeclaredUnitIsAKnownOne)
{
  for (const unsigned int dim : {2, 3})
    for (const Entry &entry : Parameters::default_entries())
      EXPECT_TRUE(unit_of_entry({entry.path(), dim, entry.declaration.unit})) << entry.path();
}

TEST(Parameters, ListingShowsWhatWasUnderstood)
{
  const InputFolder folder;
  const std::string file = folder.write("a.csv", "depth (ft),s (psi)\n-1,1000\n0,2000");
  const Parameters first = make_case(
      2, {"Rock/Young modulus = 17 GPa", "Domain/Lower corner = -3 ft, 0", "Time/End time = 2 min",
          "Boundaries/Traction x = top: -1 MPa * t / 1 min", "Rock/Porosity = 12 %",
          "In-situ state/Pore pressure = table(\"" + file + "\") / 1 ft * 6 in"});
  const std::string listing = list_as_prm(first.entries);
  expect_words(listing, {"# Given as 17 GPa\n  set Young modulus = 1.7e+10\n",
                         "corner = -0.9144, 0", "End time = 120\n", "top: -1e+06 * t / 60\n",
                         "Porosity = 0.12\n", "a.csv: \"s (psi)\" in psi", "6 in is 0.1524"});
  Input input;
  input.read_text(listing);
  EXPECT_NEAR(Parameters::read(input).in_situ.pore_pressure(Point<2>()), 1000 * psi, 1e-6);
}
} // namespace duofrac::test
