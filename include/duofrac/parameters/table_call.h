#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace duofrac
{
/// A value of the form table(file[, column]), or the same with steps or map.
struct TableCall
{
  static bool is_function(const std::string &name)
  {
    return name == "table" || name == "steps" || name == "map";
  }

  /// Nothing for text of another form.
  static std::optional<TableCall> parse(const std::string &text);

  /// Takes a call from the start of `text`, if one stands there.
  static std::optional<TableCall> take_from(std::string_view &text);

  std::string text() const;

  std::string function; ///< table, steps or map
  std::filesystem::path file;
  std::string column; ///< empty for the only one
};

/// The text of an entry, with other text in place of each of its tables.
std::string replace_tables(const std::string &text,
                           const std::function<std::string(TableCall)> &replacement);
} // namespace duofrac
