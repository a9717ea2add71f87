#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// In-situ stresses under which the rock breaks beside the crack, so that the band widens.
std::vector<std::string> find_stress_warnings(const Parameters &parameters);
} // namespace duofrac
