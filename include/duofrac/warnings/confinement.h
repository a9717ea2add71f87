#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Throws InputError if wells pump into a rigid, sealed box in which nothing can be compressed. No
/// pressure would then be high enough.
void check_room_for_fluid(const Parameters &parameters);
} // namespace duofrac
