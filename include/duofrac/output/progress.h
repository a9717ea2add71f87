#pragma once

#include <duofrac/base/stopwatch.h>
#include <duofrac/output/table.h>

/// The text that a run prints.
namespace duofrac::progress
{
std::string header(const Row &row);

/// The last step, with the share that is done and an estimate of the time left.
std::string line(const std::vector<Row> &statistics, double end_time);

/// The errors against the reference solution, the fluid balance and the timers.
std::string summary(const std::vector<Row> &statistics, const Stopwatch &stopwatch);
} // namespace duofrac::progress
