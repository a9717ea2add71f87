#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Throws InputError if the in-situ tension is anywhere far above the rock's strength.
void check_in_situ_tension(const Parameters &parameters);

/// In-situ tension under which a crack may run by itself.
std::vector<std::string> find_stress_warnings(const Parameters &parameters);
} // namespace duofrac
