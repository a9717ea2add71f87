#pragma once

#include <duofrac/parameters/piecewise_linear.h>
#include <duofrac/parameters/range.h>
#include <duofrac/parameters/table_call.h>

namespace duofrac
{
/// One column of a CSV file, as a function of the time or of one coordinate.
struct Tabulated
{
  /// Throws InputError. A `dim` of 0 rules out a table against depth.
  static Tabulated read(const TableCall &call, Range range, unsigned int dim);

  double operator()(const double coordinate) const { return curve(direction * coordinate); }

  /// Of the function, however its file is laid out. Checkpoints store it.
  unsigned int checksum() const;

  char variable;    ///< x, y, z or t
  double direction; ///< -1 if the variable falls from row to row, and otherwise 1
  PiecewiseLinear curve;
};
} // namespace duofrac
