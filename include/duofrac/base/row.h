#pragma once

#include <string>
#include <vector>

namespace duofrac
{
/// Named numbers, in the order of their columns.
class Row
{
public:
  /// A column that the row has already keeps its value, unless that is nan.
  void add(const std::string &name, double value);

  /// Throws std::out_of_range for a column that the row lacks.
  double operator[](const std::string &name) const;
  bool has(const std::string &name) const;

  std::vector<std::string> columns() const;

  /// With these columns, and nan in those that it lacks.
  Row in_columns(const std::vector<std::string> &names) const;

  std::string csv_line() const;

private:
  std::vector<std::pair<std::string, double>> cells;
};
} // namespace duofrac
