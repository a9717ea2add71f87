#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Tables and formulas that vary only where, or when, the case does not take place.
std::vector<std::string> find_coverage_warnings(const Parameters &parameters);
} // namespace duofrac
