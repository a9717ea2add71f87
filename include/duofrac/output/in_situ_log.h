#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// As CSV, the stress across the first crack and the Young modulus, along the vertical through its
/// centre. Empty if neither varies there, or if they cannot be known without the mesh.
std::string in_situ_log(const Parameters &parameters);
} // namespace duofrac
