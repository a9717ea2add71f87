#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Tables, formulas and cracks that reach where, or when, the case does not take place, and what
/// the readers of the entries doubted.
std::vector<std::string> find_coverage_warnings(const Parameters &parameters);
} // namespace duofrac
