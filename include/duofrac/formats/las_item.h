#pragma once

#include <optional>
#include <string>

namespace duofrac
{
/// A number of a LAS file, whose decimal mark may be a comma.
std::optional<double> las_number(const std::string &text);

/// A line "NAME.UNIT value : description" of a section above the data of a LAS file.
struct LasItem
{
  explicit LasItem(const std::string &line);

  /// The unit of a curve. One with a space in or before it reaches into the place of the value.
  std::string whole_unit() const;

  std::string name, unit, value, description;
};
} // namespace duofrac
