#pragma once

#include <duofrac/base/row.h>

namespace duofrac
{
/// For the log: where the work has gone at the last row, and how much of it is missing.
std::string describe_energy_balance(const std::vector<Row> &statistics, unsigned int dimension);
} // namespace duofrac
