#pragma once

#include <duofrac/formats/csv.h>

namespace duofrac
{
/// The numbers of one column, written with decimal points or decimal commas. Throws InputError for
/// a cell that holds no number, or one that can be read in two ways, such as 1,250.
std::vector<double> numbers_in_column(const Csv &csv, std::size_t column);
} // namespace duofrac
