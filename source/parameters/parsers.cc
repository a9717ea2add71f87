#include <duofrac/parameters/parsers.h>

#include <boost/lexical_cast/try_lexical_convert.hpp>

namespace duofrac::as
{
Parser<std::string> text()
{
  return [](const std::string &text, const std::string &) {
    if (text.empty())
      throw std::invalid_argument("needs a value");
    return text;
  };
}

Parser<double> number(const Range range)
{
  return [=](const std::string &text, const std::string &) {
    double value = 0;
    if (!boost::conversion::try_lexical_convert(text, value))
      throw std::invalid_argument("\"" + text +
                                  "\" is not a number. Write it in SI units, with a decimal point "
                                  "and without the unit's name, such as 1.5e-3");
    if (!range.contains(value))
      throw std::invalid_argument("must be " + std::string(range.wording) + ", not " + text);
    return value;
  };
}

Parser<unsigned int> integer(const unsigned int least, const unsigned int most)
{
  return [=](const std::string &text, const std::string &) {
    long value = 0;
    if (!boost::conversion::try_lexical_convert(text, value) || value < least || value > most)
      throw std::invalid_argument("must be a whole number from " + std::to_string(least) + " to " +
                                  std::to_string(most) + ", not " + text);
    return static_cast<unsigned int>(value);
  };
}

Parser<bool> boolean()
{
  return choice<bool>({{"true", true}, {"false", false}});
}

Parser<std::vector<double>> numbers(const unsigned int count)
{
  return [=](const std::string &text, const std::string &entry) {
    std::vector<double> values = list(number(), ',')(text, entry);
    if (values.size() != count)
      throw std::invalid_argument("needs " + std::to_string(count) +
                                  " numbers separated by commas, but \"" + text + "\" has " +
                                  std::to_string(values.size()));
    return values;
  };
}

Parser<Expression> expression(const std::string &variables, const Range range)
{
  return [=](const std::string &text, const std::string &entry) {
    return Expression::parse(text, variables, range, entry);
  };
}
} // namespace duofrac::as
