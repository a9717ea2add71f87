#pragma once

#include <duofrac/parameters/parsers.h>

namespace duofrac
{
namespace range
{
/// No rock has a coefficient above 3. One of 90 or more is no angle, and serves to lock a crack.
inline constexpr Range friction{
    [](double f) { return f >= 0 && (f <= 3 || f >= 90); },
    "zero or positive, and no friction angle: write one as \"30 deg\", and 100 to lock a crack"};
} // namespace range

/// The tangent, if the text is an angle with its unit, as a text that reads back exactly. Any other
/// text is returned as it is. Throws std::invalid_argument.
std::string coefficient_of_friction_angle(const std::string &text, const Context &context);
} // namespace duofrac
