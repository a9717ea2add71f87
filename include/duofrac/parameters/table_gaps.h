#pragma once

#include <duofrac/formats/sheet.h>
#include <duofrac/parameters/context.h>

namespace duofrac
{
/// The rows that have a value, where NaN is none. Warns of the short gaps between them and of those
/// at the ends of a log, and throws InputError for any other.
std::vector<std::size_t> rows_around_gaps(const Sheet &sheet, std::size_t column,
                                          const std::vector<double> &values, Findings &findings);
} // namespace duofrac
