#pragma once

#include <optional>
#include <string>
#include <vector>

namespace duofrac
{
/// The cells of a table, as a CSV or LAS file spells them.
struct Sheet
{
  struct Line
  {
    std::size_t number;
    std::vector<std::string> cells;
    bool starts_with_quote = false;
  };

  /// "file:line: "
  std::string place_of(const Line &line) const;

  /// Throws InputError, with the file and the line in front of the problem.
  [[noreturn]] void refuse(const Line &line, const std::string &problem) const;

  std::string file;
  char separator = ',';
  bool is_well_log = false;
  std::optional<double> null_value; ///< the mark for a gap that the file declares
  Line header;
  Line units;             ///< as wide as the header, and empty where the file has no row of them
  std::vector<Line> rows; ///< one or more, each as wide as the header

  std::vector<std::string> descriptions = {}; ///< of the curves of a log
  bool has_even_steps = false;                ///< as a log declares by its STEP
  std::vector<std::string> warnings = {};
};
} // namespace duofrac
