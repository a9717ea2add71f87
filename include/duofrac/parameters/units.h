#pragma once

#include <string>

/// The program converts no units. It knows some so as to notice them and to advise.
namespace duofrac
{
/// Why `text` is no number, and what to write: 17e9 for "17 GPa", 0.2 for "0,2".
std::string advice_on_number(const std::string &text);

/// A column's heading, such as "Young (GPa)" or "time_s", taken apart.
struct Heading
{
  explicit Heading(const std::string &text);

  /// Also true if it names no unit.
  bool is_in_si_units() const;

  std::string name, unit; ///< the name in lower case
};
} // namespace duofrac
