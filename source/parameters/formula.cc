#include <duofrac/parameters/formula.h>

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <list>
#include <stdexcept>

namespace duofrac
{
namespace
{
bool counts_as_true(const double condition)
{
  return std::round(condition) != 0;
}

/// What users of deal.II's FunctionParser expect beside muparser's own functions.
void define_functions(mu::Parser &parser)
{
  parser.DefineConst("pi", dealii::numbers::PI);
  parser.DefineFun(
      "if",
      +[](double condition, double a, double b) { return counts_as_true(condition) ? a : b; });
  parser.DefineOprt(
      "|", +[](double a, double b) -> double { return counts_as_true(a) || counts_as_true(b); }, 1);
  parser.DefineOprt(
      "&", +[](double a, double b) -> double { return counts_as_true(a) && counts_as_true(b); }, 2);
  parser.DefineFun("pow", static_cast<mu::fun_type2>(std::pow));
  const std::pair<const char *, mu::fun_type1> functions[]{
      {"int", std::round},
      {"ceil", std::ceil},
      {"floor", std::floor},
      {"log", std::log},
      {"erf", std::erf},
      {"erfc", std::erfc},
      {"cot", [](double x) { return 1 / std::tan(x); }},
      {"csc", [](double x) { return 1 / std::sin(x); }},
      {"sec", [](double x) { return 1 / std::cos(x); }}};
  for (const auto &[name, function] : functions)
    parser.DefineFun(name, function);
}
} // namespace

/// A plain formula, or a part of one, in muparser's bytecode. Throws mu::ParserError.
class CompiledTerm
{
public:
  CompiledTerm(const std::string &text, const std::vector<PlainFormula::Argument> &arguments)
  {
    define_functions(parser);
    parser.DefineVar("id", &id);
    parser.SetExpr(text);
    const mu::varmap_type names = parser.GetUsedVar();
    for (const PlainFormula::Argument &argument : arguments)
      if (names.count(argument.name) > 0) {
        parser.DefineVar(argument.name, &values.emplace_back(argument, 0).second);
        varies_in_time |= argument.variable == 't';
      }
    parser.Eval(); // muparser finds an unknown name only now
  }

  double operator()(const Point<3> &point, const double time, const unsigned int material_id)
  {
    for (auto &[argument, value] : values) {
      const double coordinate = argument.variable == 't' ? time : point[argument.variable - 'x'];
      value = argument.map     ? (*argument.map)(point)
              : argument.table ? (*argument.table)(coordinate)
                               : coordinate;
    }
    id = material_id;
    return parser.Eval();
  }

  bool varies_in_time = false;

private:
  mu::Parser parser; ///< It holds the addresses of the members below, so a term is never copied.
  std::list<std::pair<PlainFormula::Argument, double>> values;
  double id = 0;
};

Formula::Formula(const std::string &text, const Context &context)
    : plain(PlainFormula::translate(text, context))
{
  try {
    whole = std::make_shared<CompiledTerm>(plain.text, plain.arguments);
  } catch (const mu::ParserError &) {
    throw std::invalid_argument(advice_on_formula(text));
  }
}

double Formula::operator()(const Point<3> &point, const double time,
                           const unsigned int material_id) const
{
  return (*whole)(point, time, material_id);
}

std::vector<std::function<double(double)>> Formula::switches_in_time(const Point<3> &point) const
{
  std::vector<std::function<double(double)>> switches;
  if (!whole->varies_in_time)
    return switches;
  for (const std::vector<std::string> &texts : plain.compared_terms) {
    std::vector<std::shared_ptr<CompiledTerm>> terms;
    for (const std::string &text : texts) {
      const auto term = std::make_shared<CompiledTerm>(text, plain.arguments);
      for (const auto &other : terms)
        if (term->varies_in_time || other->varies_in_time)
          switches.emplace_back([=](const double time) {
            return (*other)(point, time, 0) - (*term)(point, time, 0);
          });
      terms.push_back(term);
    }
  }
  return switches;
}

std::string Formula::variables() const
{
  std::string used;
  for (const PlainFormula::Argument &argument : plain.arguments)
    used += argument.map ? argument.map->variables : std::string(1, argument.variable);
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
} // namespace duofrac
