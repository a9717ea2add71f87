#pragma once

#include <string>

namespace duofrac
{
/// A line "NAME.UNIT value : description" of a section above the data of a LAS file.
struct LasItem
{
  explicit LasItem(const std::string &line);

  /// The unit of a curve. One with a space in or before it reaches into the place of the value.
  std::string whole_unit() const;

  std::string name, unit, value, description;
};
} // namespace duofrac
