#pragma once

#include <duofrac/base/row.h>

namespace duofrac
{
/// The mean of a column over the last 40% of a run, weighted by the length of the steps.
double late_mean(const std::vector<Row> &statistics, const std::string &column);
} // namespace duofrac
