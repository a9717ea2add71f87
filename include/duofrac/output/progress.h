#pragma once

#include <duofrac/base/stopwatch.h>
#include <duofrac/output/table.h>
#include <duofrac/parameters/loading.h>

/// The text that a run prints.
namespace duofrac::progress
{
std::string header(const Row &row);

/// The last step, with the share that is done and an estimate of the time left.
std::string line(const std::vector<Row> &statistics, const parameters::Time &schedule);

/// Against the reference solution, if there is one.
std::string errors(const std::vector<Row> &statistics);

std::string timers(const Stopwatch &stopwatch);
} // namespace duofrac::progress
