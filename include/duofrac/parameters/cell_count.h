#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Refuses a case whose first mesh would pass the limits, without building it.
void check_cell_count(Reader &reader, const Parameters &parameters);
} // namespace duofrac
