#pragma once

#include <duofrac/base/row.h>

namespace duofrac
{
/// One run of a convergence study.
struct Level
{
  double cell_size, length_scale, time_step;
  std::vector<Row> statistics;
};

/// The rows of convergence.csv. For each quantity they hold its mean over the last 40% of the run,
/// its relative error, and the order at which that error fell from the level before. Without a
/// reference solution, Richardson's extrapolation of the finest levels stands in for the truth.
std::vector<Row> tabulate_convergence(const std::vector<Level> &levels);

/// The same table, for the screen.
std::string describe_convergence(const std::vector<Row> &table);

/// The limit of values on levels that each halve the cell size. It uses the order that the last
/// three show, or first order if there are only two. It is NaN if they do not converge.
double extrapolate(const std::vector<double> &values);
} // namespace duofrac
