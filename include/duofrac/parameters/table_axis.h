#pragma once

#include <duofrac/formats/heading.h>
#include <duofrac/formats/sheet.h>
#include <duofrac/parameters/context.h>

namespace duofrac
{
/// What a table runs along: the time, a coordinate, the depth, or layers by their tops.
struct TableAxis
{
  enum class Kind { time, coordinate, depth, layer_top };

  /// Leaves in the sheet the rows that have a place on the axis, and a record's oldest row first.
  /// Throws InputError. A dimension of 0 rules out the depth.
  TableAxis(Sheet &sheet, unsigned int dim);

  bool points_down() const { return kind == Kind::depth || kind == Kind::layer_top; }

  /// Throws InputError if the axis states no unit, and other columns make SI's unlikely.
  void check_bare_unit(Sheet &sheet, std::size_t value_column, const Unit &expected) const;

  Kind kind;
  char variable; ///< x, y, z or t
  std::size_t column;
  std::optional<std::size_t> bottom_column; ///< of layers
  std::vector<double> positions;            ///< of the rows, in SI units

  /// For each row, the depth along the well or else its position: what a logger steps through.
  std::vector<double> index;
  std::string description;

private:
  void read_times(Sheet &sheet);
  void read_depths(Sheet &sheet);
  void check_bottoms(const Sheet &sheet);

  bool is_bare = false;
};

/// The first of these positions that turns back, or stands for the third time.
std::optional<std::size_t> first_out_of_order(const std::vector<double> &positions);
} // namespace duofrac
