#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/expression.h>
#include <duofrac/parameters/formula.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/parameters/time_integral.h>

namespace duofrac
{
namespace
{
void check_variables(const std::string &used, const std::string &variables)
{
  const std::string allowed = variables + (variables.find('x') == std::string::npos ? "" : "i");
  if (const auto i = used.find_first_not_of(allowed); i != std::string::npos)
    throw std::invalid_argument("cannot depend on " + (used[i] == 'i' ? "id" : used.substr(i, 1)) +
                                ". Its variables are " + variables);
}
} // namespace

Expression::Expression(Function of_point_and_time)
    : function([f = std::move(of_point_and_time)](const Point<3> &point, const double time,
                                                  unsigned int) { return f(point, time); })
{
}

Expression::Expression(const Formula &formula, const Range range, const std::string &entry)
    : used_tables(formula.tables()),
      source_formula(std::make_shared<Formula>(formula)),
      used(formula.variables())
{
  function = [formula, range, entry, uses_id = uses_material_id()](
                 const Point<3> &point, const double time, const unsigned int id) {
    const double value = formula(point, time, uses_id ? id : 0);
    if (!range.contains(value))
      throw InputError(entry + ": must be " + range.wording + ", but is " + to_text(value) +
                       " at x = " + to_text(point[0]) + ", y = " + to_text(point[1]) +
                       ", z = " + to_text(point[2]) + ", t = " + to_text(time) +
                       (uses_id ? ", id = " + std::to_string(id) : "") + ".");
    return value;
  };
  if (formula.is_constant())
    constant = formula(Point<3>(), 0, 0);
}

Expression::Expression(const Tabulated &table)
    : used_tables{std::make_shared<Tabulated>(table)}, is_table(true), used(1, table.variable)
{
  function = [f = used_tables.front()](const Point<3> &point, const double time, unsigned int) {
    return (*f)(f->variable == 't' ? time : point[f->variable - 'x']);
  };
  // A column of zeros must count as zero: it decides, say, whether the rock is porous.
  if (table.is_constant())
    constant = table(0);
}

Expression Expression::parse(const std::string &text, const std::string &variables,
                             const Range range, const Context &context)
{
  const std::optional<TableCall> call = TableCall::parse(text);
  Expression expression = call && call->function != "map"
                              ? Expression(Tabulated::read(*call, range, context))
                              : Expression(Formula(text, context), range, context.entry);
  check_variables(expression.used, variables);
  if (expression.constant && !range.contains(*expression.constant))
    throw std::invalid_argument("must be " + std::string(range.wording) + ", not " + text);
  return expression;
}

std::vector<std::function<double(double)>> Expression::switches_in_time(const Point<3> &point) const
{
  if (!source_formula)
    return {};
  return source_formula->switches_in_time(point);
}

double Expression::integral(const double start, const double end) const
{
  if (constant)
    return *constant * (end - start);
  if (is_table && uses('t'))
    return integrate_in_time(table()->curve, start, end);
  std::vector<const PiecewiseLinear *> curves;
  for (const auto &table : used_tables)
    if (table->variable == 't')
      curves.push_back(&table->curve);
  return integrate_in_time([&](const double time) { return at_time(time); }, curves, start, end);
}
} // namespace duofrac
