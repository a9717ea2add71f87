#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Throws InputError where the moduli of bedded rock are not positive definite.
void check_moduli(const Parameters &parameters);

/// Throws InputError if the in-situ tension is anywhere far above the rock's strength.
void check_in_situ_tension(const Parameters &parameters);

/// In-situ tension under which a crack may run by itself, and shear under which one slips.
std::vector<std::string> find_stress_warnings(const Parameters &parameters);
} // namespace duofrac
