#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace duofrac
{
/// Named numbers, in the order of their columns.
class Row
{
public:
  void add(const std::string &name, const double value) { cells.emplace_back(name, value); }

  /// Throws std::out_of_range for a column that the row lacks.
  double operator[](const std::string &name) const;
  bool has(const std::string &name) const;

  std::vector<std::string> columns() const;

  std::string csv_line() const;

private:
  std::vector<std::pair<std::string, double>> cells;
};

/// Replaces or extends a file, and throws RunError unless all of the text got there.
void write_file(const std::filesystem::path &file, const std::string &text, bool append = false);

void write_csv(const std::filesystem::path &file, const std::vector<Row> &rows);

/// Starts the file with the header if it is new.
void append_csv(const std::filesystem::path &file, const Row &row);
} // namespace duofrac
