#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// Throws InputError if the rows begin at the log's STRT and end before its STOP. One that misses
/// both is an excerpt, and gets a warning.
void check_extent_of_log(Sheet &log, std::optional<double> start, std::optional<double> stop);

/// For a file with no line end after its last row: throws InputError if the last number has fewer
/// digits than all above it.
void check_last_number_of_log(const Sheet &log);
} // namespace duofrac
