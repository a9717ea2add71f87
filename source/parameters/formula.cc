#include <duofrac/base/text.h>
#include <duofrac/parameters/formula.h>
#include <duofrac/parameters/units.h>

#include <deal.II/base/function_parser.h>

#include <boost/algorithm/string.hpp>

#include <iostream>
#include <sstream>

namespace duofrac
{
namespace
{
bool has_lone_equals_sign(std::string formula)
{
  for (const char *comparison : {"==", "<=", ">=", "!="})
    boost::erase_all(formula, comparison);
  return formula.find('=') != std::string::npos;
}

/// FunctionParser finds a fault at the first evaluation, and prints it on every rank.
bool runs_quietly(const Formula &formula)
{
  std::ostringstream discarded;
  std::streambuf *const screen = std::cerr.rdbuf(discarded.rdbuf());
  bool runs = true;
  try {
    formula(Point<3>(), 0, 0);
  } catch (const std::exception &) {
    runs = false;
  }
  std::cerr.rdbuf(screen);
  return runs;
}
} // namespace

Formula::Formula(const std::string &typed) : text(normalized(typed))
{
  if (has_word("table") || has_word("steps"))
    throw std::invalid_argument("a table stands alone, outside any formula. Write table(file) or "
                                "table(file, column), and steps likewise");

  // The parser would read 0,2 as 2, and id = 2 as an assignment.
  if (split(text, ',').size() > 1)
    throw std::invalid_argument(cited(typed) +
                                " has a comma where one value belongs. Write decimals with a "
                                "point, and separate values with a semicolon");
  if (has_lone_equals_sign(text))
    throw std::invalid_argument(cited(typed) + " has a lone \"=\". Compare with \"==\"");
  if (has_word("rand") || has_word("rand_seed"))
    throw std::invalid_argument(
        "a random value would differ from call to call and from rank to "
        "rank. Use a table, or a formula such as sin(37 * x) * sin(41 * y)");
  if (!runs_quietly(*this))
    throw std::invalid_argument(advice_on_number(typed) +
                                ". A formula such as 2e6 - 1e4 * y may stand here too");
}

double Formula::operator()(const Point<3> &point, const double time,
                           const unsigned int material_id) const
{
  dealii::FunctionParser<3> &parser = parser_for(material_id);
  parser.set_time(time);
  return parser.value(point);
}

std::string Formula::variables() const
{
  std::string used;
  for (const char *name : {"x", "y", "z", "t", "id"})
    if (has_word(name))
      used += name[0];
  return used;
}

bool Formula::has_word(const std::string &word) const
{
  std::vector<std::string> words;
  boost::split(words, text, [](const unsigned char c) { return !std::isalnum(c) && c != '_'; });
  return std::find(words.begin(), words.end(), word) != words.end();
}

dealii::FunctionParser<3> &Formula::parser_for(const unsigned int material_id) const
{
  auto &parser = parsers[material_id];
  if (!parser) {
    parser = std::make_shared<dealii::FunctionParser<3>>();
    parser->initialize("x,y,z,t", text, {{"pi", dealii::numbers::PI}, {"id", material_id}}, true);
  }
  return *parser;
}
} // namespace duofrac
