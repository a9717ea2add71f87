#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// Gives a log that has none a curve TVD, interpolated between the stations of a deviation survey
/// with the columns MD and TVD.
void add_depths_of_survey(const Sheet &survey, Sheet &log);
} // namespace duofrac
