#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Values that look as if they were typed in another unit than SI's.
std::vector<std::string> find_unit_warnings(const Parameters &parameters);
} // namespace duofrac
