#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// The rows that have a value, where NaN is none. Warns of the short gaps between them and of those
/// at the ends of a log, and throws InputError for any other. Rows that are missing from the even
/// steps of `index` are gaps too.
std::vector<std::size_t> rows_around_gaps(Sheet &sheet, std::size_t column,
                                          const std::vector<double> &values,
                                          const std::vector<double> &index);
} // namespace duofrac
