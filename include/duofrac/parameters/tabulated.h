#pragma once

#include <duofrac/formats/unit.h>
#include <duofrac/parameters/context.h>
#include <duofrac/parameters/piecewise_linear.h>
#include <duofrac/parameters/range.h>
#include <duofrac/parameters/table_call.h>

namespace duofrac
{
/// One column of a CSV or LAS file in SI units, as a function of the time or of one coordinate.
struct Tabulated
{
  /// As the whole value of an entry, which has a unit and a range. Throws InputError.
  static Tabulated read(const TableCall &call, Range range, const Context &context);

  /// As a part of a formula, where it may be any quantity. Throws InputError.
  static Tabulated read_term(const TableCall &call, const Context &context);

  double operator()(const double coordinate) const { return curve(direction * coordinate); }

  /// The least and the greatest coordinate of its rows.
  std::pair<double, double> span() const;

  bool is_constant() const;

  /// Of the function, however its file is laid out. Checkpoints store it.
  unsigned int checksum() const;

  char variable;    ///< x, y, z or t
  double direction; ///< -1 if the variable falls from row to row, and otherwise 1
  PiecewiseLinear curve;
  std::optional<Unit> unit; ///< that the file states for the values
};
} // namespace duofrac
