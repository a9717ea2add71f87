#pragma once

#include <duofrac/parameters/parameters.h>

// A Roller is a mirror: the run computes a job whose other half is the image of the half in the
// box.

namespace duofrac
{
/// Names each roller of a box that the cracks can reach, and across which the case is not
/// symmetric.
std::vector<std::string> find_mirror_warnings(const Parameters &parameters);

/// Throws InputError for such a roller of the chosen box, where it cannot be a real wall.
void check_mirrors(const Parameters &parameters);
} // namespace duofrac
