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

  /// Whether a column of this name can be an axis.
  static bool may_be_named(const std::string &heading, unsigned int dim);

  /// Throws InputError. A dimension of 0 rules out the depth.
  TableAxis(const Sheet &sheet, const Context &context);

  bool points_down() const { return kind == Kind::depth || kind == Kind::layer_top; }

  Kind kind;
  char variable; ///< x, y, z or t
  std::size_t column;
  std::optional<std::size_t> bottom_column; ///< of layers
  std::vector<double> positions;            ///< of the rows, in SI units
  std::string description;

private:
  void read_positions(const Sheet &sheet, const Context &context);
  void check_bottoms(const Sheet &sheet);
};
} // namespace duofrac
