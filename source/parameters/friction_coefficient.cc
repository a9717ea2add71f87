#include <duofrac/base/scanning.h>
#include <duofrac/parameters/friction_coefficient.h>
#include <duofrac/parameters/units.h>

namespace duofrac
{
std::string coefficient_of_friction_angle(const std::string &text, const Context &context)
{
  std::string_view rest = text;
  const std::optional<double> number = take_number(rest);
  const std::optional<Unit> unit = Unit::parse(std::string(rest));
  if (!number || !unit || !unit->has_dimension_of(si::radian))
    return text;
  const double coefficient = std::tan(unit->to_si(*number));
  if (unit->to_si(*number) > std::atan(3.))
    throw std::invalid_argument("as a friction angle must be below 71 deg, not " + text);
  return note_conversion(text, coefficient, context);
}
} // namespace duofrac
