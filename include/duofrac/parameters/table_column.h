#pragma once

#include <duofrac/parameters/table_axis.h>

namespace duofrac
{
/// Names of layers, clock times, and the running number of pandas or a recorder are no values.
bool holds_values(const Sheet &sheet, std::size_t column);

/// The unit in a column's heading or in the row below it. Throws InputError if it cannot be read.
std::optional<Heading::StatedUnit> unit_of_column(const Sheet &sheet, std::size_t column,
                                                  const Unit &expected);

/// As unit_of_column(), for a column that may go unused: nothing if its unit cannot be read.
std::optional<Unit> likely_unit_of_column(const Sheet &sheet, std::size_t column,
                                          const Unit &expected);

/// The column of this name, such as SHMIN or for the second of that name SHMIN:2, or for an empty
/// name the only one of values. Throws InputError.
std::size_t find_value_column(const Sheet &sheet, const TableAxis &axis, const std::string &name,
                              const Context &context);
} // namespace duofrac
