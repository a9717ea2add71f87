#include <duofrac/base/text.h>
#include <duofrac/output/files.h>
#include <duofrac/output/table.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <stdexcept>

namespace duofrac
{
void Row::add(const std::string &name, const double value)
{
  const auto cell =
      std::find_if(cells.begin(), cells.end(), [&](const auto &c) { return c.first == name; });
  if (cell == cells.end())
    cells.emplace_back(name, value);
  else if (std::isnan(cell->second))
    cell->second = value;
}

double Row::operator[](const std::string &name) const
{
  for (const auto &[column, value] : cells)
    if (column == name)
      return value;
  throw std::out_of_range("There is no column " + name + ".");
}

bool Row::has(const std::string &name) const
{
  return std::any_of(cells.begin(), cells.end(), [&](const auto &c) { return c.first == name; });
}

std::vector<std::string> Row::columns() const
{
  std::vector<std::string> names;
  names.reserve(cells.size());
  for (const auto &[name, value] : cells)
    names.push_back(name);
  return names;
}

Row Row::in_columns(const std::vector<std::string> &names) const
{
  Row row;
  for (const std::string &name : names)
    row.add(name, has(name) ? (*this)[name] : std::numeric_limits<double>::quiet_NaN());
  return row;
}

std::string Row::csv_line() const
{
  std::vector<std::string> values;
  values.reserve(cells.size());
  for (const auto &[name, value] : cells)
    values.push_back(to_text(value, 12));
  return join(values, ",") + "\n";
}

bool extend_table(std::vector<Row> &rows, const Row &row)
{
  const Row first = rows.empty() ? Row() : rows.front();
  std::vector<std::string> names = first.columns();
  for (const std::string &name : row.columns())
    if (!first.has(name))
      names.push_back(name);

  const bool has_new_columns = names != first.columns();
  if (has_new_columns)
    for (Row &earlier : rows)
      earlier = earlier.in_columns(names);
  rows.push_back(row.in_columns(names));
  return has_new_columns;
}

void write_csv(const std::filesystem::path &file, const std::vector<Row> &rows)
{
  std::string text = rows.empty() ? "" : join(rows.front().columns(), ",") + "\n";
  for (const Row &row : rows)
    text += row.csv_line();
  write_file(file, text);
}

std::vector<Row> read_own_csv(const std::filesystem::path &file)
{
  const std::vector<std::string> lines = read_lines(file);
  if (lines.empty())
    return {};
  const std::vector<std::string> names = split(lines.front(), ',');
  std::vector<Row> rows(lines.size() - 1);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string> values = split(lines[i + 1], ',');
    for (std::size_t k = 0; k < names.size(); ++k)
      rows[i].add(names[k], std::strtod(values.at(k).c_str(), nullptr));
  }
  return rows;
}
} // namespace duofrac
