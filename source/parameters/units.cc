#include <duofrac/base/scanning.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/formula.h>
#include <duofrac/parameters/units.h>

#include <boost/algorithm/string.hpp>

#include <cmath>
#include <stdexcept>

namespace duofrac
{
namespace
{
/// Of "m^2/s in 2D, m^3/s in 3D", the one that applies.
std::string declared_unit(const Context &context)
{
  std::string declared = context.unit.value_or("");
  const std::string ending = context.dimension == 3 ? " in 3D" : " in 2D";
  for (const std::string &choice : split(declared, ','))
    if (boost::ends_with(choice, ending))
      return choice.substr(0, choice.size() - ending.size());
  return declared;
}

/// "4000-4500" and "2024-03-01" are more likely a range and a date than differences.
bool has_hyphen(std::string_view text)
{
  return take_number(text) && text.size() > 1 && text[0] == '-' &&
         std::isdigit(text[1] & 0xFF) != 0;
}

/// The listing and the checkpoints get the result, in place of the whole text.
double read_arithmetic(const std::string &text, const Context &context)
{
  if (has_hyphen(text))
    throw std::invalid_argument(cited(text) + " looks like a range or a date. Write one number, or "
                                              "a difference with spaces around its minus");
  const Context own(context.entry, context.dimension, context.unit);
  const Formula formula(text, own);
  if (!formula.variables().empty())
    throw std::invalid_argument("takes one number, which may be the result of arithmetic, but no "
                                "table and none of x, y, z, t and id");
  const double value = formula(Point<3>(), 0, 0);
  if (!std::isfinite(value))
    throw std::invalid_argument(cited(text) + " comes to no finite number");
  note_conversion(text, value, context);
  context.findings->n_values_with_units += own.findings->n_values_with_units;
  return value;
}
} // namespace

std::optional<Unit> unit_of_entry(const Context &context)
{
  return context.unit ? Unit::parse(declared_unit(context)) : std::nullopt;
}

void check_dimension(const std::string &subject, const Unit &unit, const Context &context)
{
  const std::optional<Unit> expected = unit_of_entry(context);
  if (!context.unit || (expected && unit.has_dimension_of(*expected)))
    return;
  const std::string declared = declared_unit(context);
  const bool lacks_height = expected && context.dimension == 2 && declared != context.unit &&
                            unit.has_dimension_of(*expected * si::metre);
  throw std::invalid_argument(
      subject +
      (unit.has_dimension_of(Unit()) ? " is a pure number"
                                     : " has the dimension of " + unit.si_name()) +
      ", but this entry takes " + (declared.empty() ? "a pure number" : declared) +
      (lacks_height ? ". A 2D case is one metre thick, so divide by the fracture's height, as in "
                      "20 bbl/min / 100 ft"
                    : ". Check the unit, and in a formula give each factor its own"));
}

double read_quantity(const std::string &text, const Context &context)
{
  if (const std::optional<double> bare = to_number(text))
    return *bare;
  std::string_view rest = text;
  const double sign = skip(rest, "-") ? -1 : 1;
  if (sign > 0)
    skip(rest, "+");
  const std::optional<double> number = take_number(rest);
  const std::optional<Unit> unit = Unit::parse(std::string(rest));
  // As units, "1" and "-" would pass off "0.2 1" as a number.
  if (!number || !unit || rest.find_first_not_of("1- ") == std::string::npos)
    return read_arithmetic(text, context);
  check_dimension(cited(text), *unit, context);
  const double value = (*unit / unit_of_entry(context).value_or(Unit())).to_si(sign * *number);
  if (!std::isfinite(value))
    throw std::invalid_argument(cited(text) + " is too large");
  note_conversion(text, value, context);
  ++context.findings->n_values_with_units;
  return value;
}

std::string note_conversion(const std::string &typed, const double value, const Context &context)
{
  std::array<char, 32> digits;
  char *const end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  return context.findings->conversions.emplace_back(typed, std::string(digits.data(), end)).second;
}

std::string with_bare_numbers(std::string text, const Findings &findings)
{
  std::size_t position = 0;
  for (const auto &[typed, bare] : findings.conversions)
    if (const std::size_t start = text.find(typed, position); start != std::string::npos) {
      text.replace(start, typed.size(), bare);
      position = start + bare.size();
    }
  return text;
}

std::string advice_on_number(const std::string &text)
{
  const std::string with_point = boost::replace_all_copy(text, ",", ".");
  std::string_view rest = trim_start(with_point, "+-");
  const bool starts_with_number = take_number(rest).has_value();
  if (with_point != text && starts_with_number && Unit::parse(std::string(rest)))
    return cited(text) + " has a comma where one number belongs. Write decimals with a point, as " +
           with_point + ", and no thousands separators";
  if (starts_with_number && !take_letters(rest).empty())
    return "cannot read " + cited(text) + doubt_about_unit(text) +
           ". Write a number with one of the units that doc/input.md lists, as 17 GPa, or alone in "
           "SI units";
  return "cannot read " + cited(text) +
         ". Write numbers with a decimal point and no thousands separators, as 1.5e-3 or 4500 psi";
}
} // namespace duofrac
