#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// A gap is an empty cell, a word such as NaN, or a log's mark such as -999.25.
enum class Gaps { are_not_known, become_nan };

/// The numbers of one column, written with decimal points or decimal commas. Throws InputError for
/// a cell that holds no number, or one that can be read in two ways, such as 1,250.
std::vector<double> numbers_in_column(const Sheet &sheet, std::size_t column, Gaps gaps);
} // namespace duofrac
