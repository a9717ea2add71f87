#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// The text of natural-fractures.csv: a row for each, asleep or not. Empty if there is none.
std::string list_natural_fractures(const Parameters &parameters);
} // namespace duofrac
