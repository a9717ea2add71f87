#include <duofrac/base/text.h>
#include <duofrac/parameters/units.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace duofrac
{
namespace
{
/// What a unit is in SI, by its name in lower case. MPa takes the place of mPa.
std::optional<double> size_of_unit(const std::string &unit)
{
  // clang-format off
  static const std::map<std::string, double> sizes{
      {"pa", 1}, {"kpa", 1e3}, {"mpa", 1e6}, {"gpa", 1e9}, {"bar", 1e5}, {"psi", 6894.757},
      {"ksi", 6894757}, {"mpsi", 6894757e3},
      {"m", 1}, {"mm", 1e-3}, {"cm", 1e-2}, {"km", 1e3}, {"ft", 0.3048}, {"feet", 0.3048},
      {"s", 1}, {"sec", 1}, {"ms", 1e-3}, {"min", 60}, {"minutes", 60}, {"h", 3600},
      {"hours", 3600}, {"days", 86400},
      {"cp", 1e-3}, {"mpa s", 1e-3}, {"pa s", 1}, {"md", 9.869233e-16}, {"darcy", 9.869233e-13},
      {"l/s", 1e-3}, {"l/min", 1e-3 / 60}, {"ml/min", 1e-6 / 60}, {"m3/min", 1. / 60},
      {"m3/h", 1. / 3600}, {"bpm", 0.1589873 / 60}, {"bbl/min", 0.1589873 / 60},
      {"%", 1e-2}, {"percent", 1e-2}};
  // clang-format on
  const auto found = sizes.find(normalized(unit));
  return found == sizes.end() ? std::nullopt : std::optional(found->second);
}

/// Whether the last word of a heading is a unit. In "stress min" or "sigma_h" it is not.
bool ends_in_unit(const std::string &name, const std::string &last_word)
{
  if (last_word == "min" || last_word == "h")
    return name == "t" || name == "time" || name == "rate" || name == "q";
  return size_of_unit(last_word) || last_word.find('/') != std::string::npos;
}
} // namespace

std::string advice_on_number(const std::string &text)
{
  const std::string with_point = boost::replace_all_copy(text, ",", ".");
  if (with_point != text && to_number(with_point))
    return cited(text) + " has a comma where one number belongs. Write decimals with a point, as " +
           with_point + ", and no thousands separators";

  const std::size_t end = std::min(text.find_first_not_of("0123456789+-.eE"), text.size());
  const auto number = to_number(text.substr(0, end)), size = size_of_unit(text.substr(end));
  if (number && size)
    return cited(text) +
           " names a unit. Write the number alone, in SI units: " + to_text(*number * *size);
  return "cannot read " + cited(text) +
         ". Write numbers in SI units, with a decimal point and without the unit's name, as 1.5e-3";
}

Heading::Heading(const std::string &text)
{
  const std::size_t bracket = std::min(text.find_first_of("([,"), text.size());
  name = normalized(text.substr(0, bracket));
  unit = boost::trim_copy_if(text.substr(bracket), boost::is_any_of("()[], "));

  const std::size_t gap = name.find_last_of(" _");
  if (!unit.empty() || gap == std::string::npos)
    return;
  const std::string stem = boost::trim_right_copy_if(name.substr(0, gap), boost::is_any_of(" /"));
  if (ends_in_unit(stem, name.substr(gap + 1))) {
    unit = name.substr(gap + 1);
    name = stem;
  }
}

bool Heading::is_in_si_units() const
{
  static const std::set<std::string> si{"",   "m", "s", "sec", "seconds",
                                        "pa", "j", "n", "kg",  "sqrt"};
  std::vector<std::string> words;
  boost::split(words, normalized(unit), boost::is_any_of("0123456789 ^*/.-()²³·√"));
  const bool is_scaled = unit.find("10") != std::string::npos;
  return !is_scaled && std::all_of(words.begin(), words.end(),
                                   [](const std::string &word) { return si.count(word) > 0; });
}
} // namespace duofrac
