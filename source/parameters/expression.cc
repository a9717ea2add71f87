#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/expression.h>
#include <duofrac/parameters/formula.h>
#include <duofrac/parameters/tabulated.h>

#include <algorithm>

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

/// Bisects wherever Simpson's rule on the whole and on the halves disagree. The rule samples the
/// ends of an interval, so unlike a Gauss rule it cannot overlook a jump near one.
double adaptive_simpson(const Expression &f, const double a, const double b, const double tolerance,
                        const unsigned int depth = 0)
{
  std::array<double, 5> y;
  for (unsigned int i = 0; i < y.size(); ++i)
    y[i] = f.at_time(a + i * (b - a) / 4);
  const double whole = (b - a) * (y[0] + 4 * y[2] + y[4]) / 6;
  const double halves = (b - a) * (y[0] + 4 * y[1] + 2 * y[2] + 4 * y[3] + y[4]) / 12;
  if (std::abs(whole - halves) <= tolerance || depth == 45)
    return halves;
  return adaptive_simpson(f, a, (a + b) / 2, tolerance, depth + 1) +
         adaptive_simpson(f, (a + b) / 2, b, tolerance, depth + 1);
}
} // namespace

Expression::Expression(Function of_point_and_time)
    : function([f = std::move(of_point_and_time)](const Point<3> &point, const double time,
                                                  unsigned int) { return f(point, time); })
{
}

Expression::Expression(const Formula &formula, const Range range, const std::string &entry)
    : used(formula.variables())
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
  if (used.empty())
    constant = formula(Point<3>(), 0, 0);
}

Expression::Expression(const Tabulated &table)
    : tabulated(std::make_shared<Tabulated>(table)), used(1, table.variable)
{
  function = [f = tabulated](const Point<3> &point, const double time, unsigned int) {
    return (*f)(f->variable == 't' ? time : point[f->variable - 'x']);
  };
  // A column of zeros must count as zero: it decides, say, whether the rock is porous.
  const auto &knots = table.curve.knots();
  if (std::all_of(knots.begin(), knots.end(), [&](auto k) { return k.value == knots[0].value; }))
    constant = knots[0].value;
}

Expression Expression::parse(const std::string &text, const std::string &variables,
                             const Range range, const Context &context)
{
  const std::optional<TableCall> call = TableCall::parse(text);
  Expression expression = call ? Expression(Tabulated::read(*call, range, context.dimension))
                               : Expression(Formula(text), range, context.entry);
  check_variables(expression.used, variables);
  if (expression.constant && !range.contains(*expression.constant))
    throw std::invalid_argument("must be " + std::string(range.wording) + ", not " + text);
  return expression;
}

double Expression::integral(const double start, const double end) const
{
  if (constant)
    return *constant * (end - start);
  if (tabulated && uses('t'))
    return tabulated->curve.integral(start, end);

  // Short pieces, so that a pulse inside the interval is seen.
  constexpr unsigned int n_pieces = 64;
  const double piece = (end - start) / n_pieces;
  double largest = 0, sum = 0;
  for (unsigned int i = 0; i <= 4 * n_pieces; ++i)
    largest = std::max(largest, std::abs(at_time(start + i * piece / 4)));
  for (unsigned int i = 0; i < n_pieces; ++i)
    sum += adaptive_simpson(*this, start + i * piece, start + (i + 1) * piece,
                            1e-12 * largest * piece);
  return sum;
}
} // namespace duofrac
