#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// What is valid in a case but is likely to give a wrong result, each with its remedy.
std::vector<std::string> find_warnings(const Parameters &parameters);
} // namespace duofrac
