#include <duofrac/base/limits.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/listing.h>
#include <duofrac/parameters/parsers.h>

#include "../support.h"
#include "input_support.h"

namespace duofrac::test
{
inline std::string refusal_of_text(const std::string &text)
{
  Input input = make_input(2);
  input.read_text(text, "a.prm");
  return refusal_of([&] { Parameters::read(input); });
}

TEST(TextFile, EveryEncodingGivesTheSameText)
{
  using namespace std::string_literals;
  for (const std::string &bytes : {"a µ\n-1"s,
                                   "\xEF\xBB\xBF"
                                   "a µ\r\n-1"s,
                                   "a\xA0\xB5\r-1"s, "a\u00A0µ\n\u22121"s,
                                   "\xFF\xFE"
                                   "a\0 \0\xB5\0\r\0\n\0\x12\x22"
                                   "1\0"s,
                                   "\xFE\xFF\0a\0 \0\xB5\0\n\0-\0"
                                   "1"s,
                                   "a\0 \0\xB5\0\n\0-\0"
                                   "1\0"s,
                                   "\0a\0 \0\xB5\0\n\0-\0"
                                   "1"s})
    EXPECT_EQ(decoded(bytes), "a µ\n-1");
  EXPECT_EQ(decoded("\xFF\xFE\0\0a\0\0\0"s), "a");
  EXPECT_EQ(decoded("\x80 \x9F \x93q\x94"), "€ Ÿ \"q\"");
}

TEST(TextFile, EncodingDoesNotDependOnTheLanguage)
{
  std::mt19937 random(2026);
  const auto words = split("the;of the rock;zone;na;po;x0,y0;1e-3;12.5;\"a\";und der", ';');
  for (unsigned int sample = 0; sample < 200; ++sample) {
    std::string before;
    for (unsigned int n = random() % 40; n > 0; --n)
      before += words[random() % words.size()] + " \n"[random() % 2];
    EXPECT_EQ(decoded(before + "(\xB5m)\n"), before + "(µm)\n");
    EXPECT_EQ(decoded(before + "(µm)\n"), before + "(µm)\n");
  }
}

TEST(Input, NameOfTheFolderDoesNotMatter)
{
  for (const std::string name :
       {"5.5\" casing", "5.5” casing", "“a, b”", "a\u00A0b\u2212c", "a\\b", "\"a\" #2"}) {
    const InputFolder folder;
    folder.write(name + "/rate.csv", "t,q\n0,7");
    folder.write(name + "/joints.csv", "x0,y0,x1,y1\n0.2,0.5,0.8,0.5");
    Input input = make_input(2);
    input.read_file(folder.write(name + "/a.prm", "set Sources/Crack fluid = 2 * steps(rate.csv)\n"
                                                  "set Initial cracks/File = joints.csv"));
    Input listed;
    listed.read_file(folder.write("parameters.prm", list_as_prm(Parameters::read(input).entries)));
    const Parameters p = Parameters::read(listed);
    EXPECT_EQ(p.sources.crack.at_time(0), 14) << name;
    EXPECT_EQ(p.initial_cracks.pieces.size(), 1) << name;
  }
}

TEST(TextFile, WhatIsNoTextOrTooLargeIsRefused)
{
  const InputFolder folder;
  const auto refusal = [](const auto &file) {
    return refusal_of([&] { Input().read_file(file); });
  };
  expect_words(refusal(folder.write("a.xlsx", std::string("PK\3\4\24\0\6\0", 8))), {"plain text"});
  expect_words(refusal(folder.path), {"Cannot read"});
  expect_words(refusal(folder.write("a.prm", std::string(5 << 20, '#'))), {"limit of 4 MB"});
}

TEST(Input, KeepsTheLineOfEachEntry)
{
  Input input;
  input.read_text("# note\nsubsection Fluid\n  set Viscosity = \\\n 2 # thick\r\nend", "a.prm");
  const Input::Setting &setting = input.settings().at("fluid/viscosity");
  EXPECT_EQ(setting.text, "2");
  EXPECT_EQ(setting.origin, "a.prm:3");
  for (const char *broken : {"end", "subsection Rock", "set Dimension", "Dimension = 2"})
    expect_words(refusal_of_text(broken), {"a.prm:1: "});
}

TEST(Input, IncludesAreRelativeAndFinite)
{
  const InputFolder folder;
  Input input;
  folder.write("rock.inc", "set Dimension = 3");
  input.read_file(folder.write("cases/a.prm", "include \"..\\rock.inc\""));
  EXPECT_EQ(input.settings().at("dimension").text, "3");

  const auto refusal = [&](const std::string &text) {
    return refusal_of([&] { Input().read_file(folder.write("a.prm", text)); });
  };
  folder.write("b.prm", "\ninclude cases/../a.prm");
  expect_words(refusal("include b.prm"), {"b.prm:2: ", "includes itself"});
  expect_words(refusal("include c.prm"), {"a.prm:1: ", "c.prm"});
  for (std::size_t n = 0; n <= limits::include_depth; ++n)
    folder.write(std::to_string(n), "include " + std::to_string(n + 1));
  expect_words(refusal("include 0"), {"20 deep"});
}

TEST(Input, FaultsOfEveryKindAreReportedTogether)
{
  const std::string message = refusal_of_text(R"(subsection Rock
      set Young modulus = 17 ft
      Poisson ratio = 0,2
    subsection Fluids
      set Viscosity = 1
    end
    set Time/End time = 2 moons
    set Output/Probes = 2, 2
    set Rock/Toughness = 1e6
    set Injection/Rates = 1)");
  expect_words(message, {"a.prm:1: subsection \"Rock\" is not closed",
                         "a.prm:2: Rock/Young modulus: ", "this entry takes Pa",
                         "a.prm:3: \"Poisson", "a.prm:3: Rock/Poisson ratio: ", "with a point",
                         "a.prm:5: Fluids/Viscosity: no such subsection", "mean Fluid/Viscosity?",
                         "a.prm:7: Time/End time: ", "\"2 moons\"", "a.prm:8: Output/Probes",
                         "mean Rock/Fracture toughness?", "a.prm:10: Injection/Rates"});
}

TEST(Input, RuleThatRestsOnAFailedValueIsWaived)
{
  for (const char *text : {"set Rock/Permeability = 1 cP\nset Boundaries/Flux = top: 1",
                           "set Domain/Finest cell size = a\nset Phase field/Length scale = 1e-9",
                           "set Initial cracks/Segments = 0, 0, 1\nset Injection/Pressure = 1"})
    EXPECT_EQ(refusal_of_text(text).find('\n'), std::string::npos) << refusal_of_text(text);
}

TEST(Input, FaultThatAnExpressionFindsLaterGetsItsLine)
{
  Input input;
  input.read_text("\nset Size = x", "a.prm");
  Reader reader(input);
  const Expression size = reader.get({"Size", "", "", ""}, as::expression("x", range::positive));
  reader.attempt([&] { size(Point<2>(-1, 0)); });
  expect_words(refusal_of([&] { reader.finish(); }), {"a.prm:2: Size: must be positive"});
}

TEST(Formula, WhatTheParserWouldMisreadIsRefused)
{
  for (const std::string formula : {"if(id = 2, 1, 2)", "(0,2)", "1 + 0,2", "1 000", "1.000.000",
                                    "2 * table(a.csv)", "1 + rand()", "17e", "1d9", "2 x"})
    expect_words(refusal_of_text("set Rock/Young modulus = " + formula), {"Rock/Young modulus"});
  expect_words(refusal_of_text("set Injection/Rates = id"), {"cannot depend on id"});
}

TEST(Formula, KnowsTheMaterialId)
{
  const Expression modulus = Expression::parse("IF(id == 2, 30E9, 17e9 + X)", "xyz", range::any,
                                               Context("Rock/Young modulus", 2));
  EXPECT_TRUE(modulus.uses_material_id());
  EXPECT_FALSE(Expression(0.2).uses_material_id());
  EXPECT_EQ(modulus(Point<2>(1, 0), 0, 2), 30e9);
  EXPECT_EQ(modulus(Point<2>(1, 0), 0, 7), 17e9 + 1);
}

TEST(Formula, MaterialIdIsRefusedInABox)
{
  EXPECT_THROW(make_case(2, {"Rock/Young modulus = if(id == 2, 30e9, 17e9)"}), InputError);
}
} // namespace duofrac::test
