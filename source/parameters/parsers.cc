#include <duofrac/parameters/parsers.h>
#include <duofrac/parameters/units.h>

#include <algorithm>

namespace duofrac::as
{
namespace
{
/// In "100, 200 ft" the unit may be meant for both. 0 is 0 in any unit, and 1 is part of a normal.
void warn_of_shared_unit(const std::string &text, const Context &context)
{
  const std::vector<std::string> items = split(text, ',');
  const auto is_bare_size = [](const std::string &item) {
    const double size = std::abs(to_number(item).value_or(0));
    return size != 0 && size != 1;
  };
  if (items.empty() || to_number(items.back()) ||
      std::none_of(items.begin(), items.end(), is_bare_size))
    return;
  const auto &[typed, bare] = context.findings->conversions.back();
  char *rest = nullptr;
  if (std::strtod(typed.c_str(), &rest) != to_number(bare) && Unit::parse(rest))
    context.findings->warnings.push_back("in " + cited(text) +
                                         " a unit belongs to one number only, and the bare ones "
                                         "are SI. If they are not meant so, give each its unit.");
}
} // namespace

Parser<std::string> text()
{
  return [](const std::string &text, const Context &) {
    if (unquoted(text).empty())
      throw std::invalid_argument("needs a value");
    return unquoted(text);
  };
}

Parser<double> number(const Range range)
{
  return [=](const std::string &text, const Context &context) {
    const double value = read_quantity(text, context);
    if (!range.contains(value))
      throw std::invalid_argument("must be " + std::string(range.wording) + ", not " + text);
    return value;
  };
}

Parser<unsigned int> integer(const unsigned int least, const unsigned int most)
{
  return [=](const std::string &text, const Context &context) {
    // 1.000 may be meant as a thousand.
    const bool is_arithmetic = text.find_first_of("+-*/^") != std::string::npos;
    const std::optional<double> value =
        is_arithmetic ? read_quantity(text, context) : to_number(text);
    if (!value || *value < least || *value > most || *value != std::floor(*value) ||
        text.find(".000") != std::string::npos)
      throw std::invalid_argument("must be a whole number from " + std::to_string(least) + " to " +
                                  std::to_string(most) + ", not " + cited(text));
    return static_cast<unsigned int>(*value);
  };
}

Parser<bool> boolean()
{
  return choice<bool>({{"true", true}, {"false", false}, {"yes", true}, {"no", false}});
}

Parser<std::vector<double>> numbers(const unsigned int count)
{
  return [=](const std::string &text, const Context &context) {
    std::vector<double> values = list(number(), ',')(text, context);
    if (values.size() != count)
      throw std::invalid_argument("needs " + std::to_string(count) +
                                  " numbers separated by commas, but " + cited(text) + " has " +
                                  std::to_string(values.size()) +
                                  (values.size() > count ? ". Write decimals with a point" : ""));
    warn_of_shared_unit(text, context);
    return values;
  };
}

Parser<Expression> expression(const std::string &variables, const Range range)
{
  return [=](const std::string &text, const Context &context) {
    return Expression::parse(text, variables, range, context);
  };
}
} // namespace duofrac::as
