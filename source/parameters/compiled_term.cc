#include <duofrac/parameters/compiled_term.h>

#include <algorithm>
#include <cmath>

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

CompiledTerm::CompiledTerm(const std::string &text,
                           const std::vector<PlainFormula::Argument> &arguments)
    : values(arguments.size())
{
  define_functions(parser);
  parser.DefineVar("id", &id);
  for (std::size_t k = 0; k < arguments.size(); ++k)
    parser.DefineVar(arguments[k].name, &values[k]);
  parser.SetExpr(text);
  const mu::varmap_type names = parser.GetUsedVar();
  for (std::size_t k = 0; k < arguments.size(); ++k)
    if (names.count(arguments[k].name) > 0)
      used.emplace_back(arguments[k], &values[k]);
  parser.Eval(); // muparser finds an unknown name only now
}

double CompiledTerm::operator()(const Point<3> &point, const double time,
                                const unsigned int material_id)
{
  for (const auto &[argument, value] : used) {
    const double coordinate = argument.variable == 't' ? time : point[argument.variable - 'x'];
    *value = argument.table ? (*argument.table)(coordinate) : coordinate;
  }
  id = material_id;
  return parser.Eval();
}

bool CompiledTerm::varies_in_time() const
{
  return std::any_of(used.begin(), used.end(),
                     [](const auto &use) { return use.first.variable == 't'; });
}
} // namespace duofrac
