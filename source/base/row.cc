#include <duofrac/base/row.h>
#include <duofrac/base/text.h>

#include <algorithm>
#include <cmath>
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
} // namespace duofrac
