#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Goes through the rates and loads of a case that has its box, and sets the breakpoints and
/// fillings of its Time, and the peak rate of each well.
void read_schedule(Parameters &parameters);
} // namespace duofrac
