#include <duofrac/base/text.h>
#include <duofrac/parameters/formula.h>

#include <deal.II/base/function_parser.h>

#include <algorithm>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace duofrac
{
namespace
{
constexpr std::size_t most_arguments = 4;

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

Formula::Formula(const std::string &text, const Context &context)
    : plain(PlainFormula::translate(text, context))
{
  if (plain.arguments.size() > most_arguments)
    throw std::invalid_argument("uses more than four different tables and variables. Combine some "
                                "of its columns in the file");
  if (!runs_quietly(*this))
    throw std::invalid_argument(advice_on_formula(text));
}

double Formula::operator()(const Point<3> &point, const double time,
                           const unsigned int material_id) const
{
  std::array<double, most_arguments> values{};
  for (std::size_t k = 0; k < plain.arguments.size(); ++k) {
    const auto &[name, variable, table] = plain.arguments[k];
    const double coordinate = variable == 't' ? time : point[variable - 'x'];
    values[k] = table ? (*table)(coordinate) : coordinate;
  }
  dealii::FunctionParser<3> &parser = parser_for(material_id);
  parser.set_time(values[3]);
  return parser.value({values[0], values[1], values[2]});
}

std::string Formula::variables() const
{
  std::string used;
  for (const PlainFormula::Argument &argument : plain.arguments)
    used += argument.variable;
  return used + (plain.uses_id ? "i" : "");
}

std::vector<std::shared_ptr<const Tabulated>> Formula::tables() const
{
  std::vector<std::shared_ptr<const Tabulated>> tables;
  for (const PlainFormula::Argument &argument : plain.arguments)
    if (argument.table)
      tables.push_back(argument.table);
  return tables;
}

bool Formula::is_constant() const
{
  return !plain.uses_id &&
         std::all_of(plain.arguments.begin(), plain.arguments.end(), [](const auto &argument) {
           return argument.table && argument.table->is_constant();
         });
}

dealii::FunctionParser<3> &Formula::parser_for(const unsigned int material_id) const
{
  auto &parser = parsers[material_id];
  if (!parser) {
    std::vector<std::string> names;
    for (std::size_t k = 0; k < most_arguments; ++k)
      names.push_back(k < plain.arguments.size() ? plain.arguments[k].name
                                                 : "Unused" + std::to_string(k));
    parser = std::make_shared<dealii::FunctionParser<3>>();
    parser->initialize(join(names, ","), plain.text,
                       {{"pi", dealii::numbers::PI}, {"id", material_id}}, true);
  }
  return *parser;
}
} // namespace duofrac
