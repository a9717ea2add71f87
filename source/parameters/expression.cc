#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/expression.h>

#include <deal.II/base/function_parser.h>

#include <iostream>
#include <sstream>

namespace duofrac
{
namespace
{
/// Those of x, y, z and t that stand in the formula as words of their own.
std::string variables_in(const std::string &formula)
{
  const std::string padded = ' ' + formula + ' ';
  const auto is_in_word = [](const unsigned char c) { return std::isalnum(c) || c == '_'; };
  std::string found;
  for (std::size_t i = 1; i + 1 < padded.size(); ++i)
    if (std::string_view("xyzt").find(padded[i]) != std::string_view::npos &&
        !is_in_word(padded[i - 1]) && !is_in_word(padded[i + 1]))
      found += padded[i];
  return found;
}

std::shared_ptr<dealii::FunctionParser<3>> compile(const std::string &formula)
{
  auto parser = std::make_shared<dealii::FunctionParser<3>>();
  // FunctionParser finds a fault at the first evaluation, and prints it on every rank.
  std::ostringstream discarded;
  std::streambuf *const screen = std::cerr.rdbuf(discarded.rdbuf());
  try {
    parser->initialize("x,y,z,t", formula, {{"pi", dealii::numbers::PI}}, true);
    parser->value(Point<3>());
  } catch (const std::exception &) {
    parser.reset();
  }
  std::cerr.rdbuf(screen);
  if (!parser)
    throw std::invalid_argument("cannot read \"" + formula +
                                "\". Give a number or a formula, in SI units and without the "
                                "unit's name, such as 17e9 or 2e6 - 1e4 * y");
  return parser;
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

Expression Expression::parse(const std::string &formula, const std::string &variables,
                             const Range range, const std::string &entry)
{
  // The formula parser would read 0,2 as 2.
  if (split(formula, ',').size() > 1)
    throw std::invalid_argument("\"" + formula +
                                "\" has a comma where one value belongs. Write decimals with a "
                                "point, and separate values with a semicolon");
  const auto parser = compile(formula);

  const std::string used = variables_in(formula);
  if (const auto i = used.find_first_not_of(variables); i != std::string::npos)
    throw std::invalid_argument("cannot depend on " + used.substr(i, 1) + ". Its variables are " +
                                variables);
  if (used.empty()) {
    const double value = parser->value(Point<3>());
    if (!range.contains(value))
      throw std::invalid_argument("must be " + std::string(range.wording) + ", not " + formula);
    return value;
  }

  return Expression([=](const Point<3> &point, const double time) {
    parser->set_time(time);
    const double value = parser->value(point);
    if (!range.contains(value))
      throw InputError(entry + ": must be " + range.wording + ", but is " + to_text(value) +
                       " at x = " + to_text(point[0]) + ", y = " + to_text(point[1]) +
                       ", z = " + to_text(point[2]) + ", t = " + to_text(time) + ".");
    return value;
  });
}

double Expression::integral(const double start, const double end) const
{
  if (constant)
    return *constant * (end - start);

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
