#pragma once

#include <string>
#include <vector>

namespace duofrac
{
/// The cells of a table as a spreadsheet, a script or a person writes it. Its separator is a comma,
/// a semicolon, a tab or spaces. Titles, comments and empty rows are left out.
struct Csv
{
  struct Line
  {
    std::size_t number;
    std::vector<std::string> cells;
  };

  /// `file` names the text in messages. Throws InputError.
  Csv(const std::string &text, std::string file);

  /// Throws InputError, with the file and the line in front of the problem.
  [[noreturn]] void refuse(const Line &line, const std::string &problem) const;

  std::string file;
  char separator = ',';
  Line header;
  std::vector<Line> rows; ///< one or more, each as wide as the header
};
} // namespace duofrac
