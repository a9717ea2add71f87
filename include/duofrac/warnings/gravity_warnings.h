#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Gravity that has no effect, and a pore fluid that is not at rest under it.
std::vector<std::string> find_gravity_warnings(const Parameters &parameters);
} // namespace duofrac
