#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Goes through the rates and loads of a case, and sets the breakpoints and
/// fillings of its Time, and the peak rate and volume of each well.
void read_schedule(Parameters &parameters);
} // namespace duofrac
