#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/formats/unit.h>
#include <duofrac/parameters/context.h>
#include <duofrac/parameters/table_call.h>

#include <deal.II/base/function.h>

namespace duofrac
{
/// One column of a CSV file in SI units, with a row for each point of a grid in two or three
/// coordinates. It is linear between the points, and keeps the nearest value beyond them.
struct PropertyMap
{
  /// Throws InputError.
  static PropertyMap read(const TableCall &call, const Context &context);

  double operator()(const Point<3> &point) const { return grid->value(point); }

  std::string variables;    ///< those of x, y and z that the file has
  std::optional<Unit> unit; ///< that the file states for the values
  std::shared_ptr<const dealii::Function<3>> grid;
};
} // namespace duofrac
