#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace duofrac
{
/// A value of the form table(file[, column]) or steps(file[, column]).
struct TableCall
{
  /// Nothing for text of another form.
  static std::optional<TableCall> parse(const std::string &text);

  std::string text() const;

  bool holds_values; ///< steps
  std::filesystem::path file;
  std::string column; ///< empty for the only one
};

/// The text of an entry, in which the file of each table has its absolute path.
std::string with_absolute_tables(const std::string &text, const std::filesystem::path &directory);
} // namespace duofrac
