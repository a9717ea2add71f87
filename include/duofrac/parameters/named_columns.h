#pragma once

#include <duofrac/formats/heading.h>
#include <duofrac/formats/sheet_numbers.h>

#include <boost/crc.hpp>

#include <set>

namespace duofrac::parameters
{
/// Takes the columns of a table of cracks by name, and keeps track of what is left. Its functions
/// throw InputError.
class NamedColumns
{
public:
  explicit NamedColumns(const Sheet &sheet) : sheet(sheet) {}

  /// `names` are separated by commas.
  std::optional<std::size_t> find(const std::string &names, const Unit &unit) const;

  /// In SI units.
  std::vector<double> take(std::size_t column, const Unit &unit, Gaps gaps);

  /// As take(), for the angles that geologists write in degrees even without a unit.
  std::vector<double> take_degrees(std::size_t column, Gaps gaps);

  /// But for those that name the cracks.
  std::vector<std::string> left_over() const;

  const Sheet &sheet;
  boost::crc_32_type crc; ///< of all values taken

private:
  std::set<std::size_t> taken;
};
} // namespace duofrac::parameters
