#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/output/table.h>

#include <algorithm>
#include <cstring>
#include <fstream>

namespace duofrac
{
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

std::string Row::csv_line() const
{
  std::vector<std::string> values;
  values.reserve(cells.size());
  for (const auto &[name, value] : cells)
    values.push_back(to_text(value, 12));
  return join(values, ",") + "\n";
}

void write_file(const std::filesystem::path &file, const std::string &text, const bool append)
{
  std::ofstream stream(file, append ? std::ios::app : std::ios::trunc);
  stream << text;
  stream.close();
  if (!stream)
    throw RunError("Cannot write \"" + file.string() + "\": " + std::strerror(errno) +
                   ". Make room on the disk, or choose another Output directory.");
}

void write_csv(const std::filesystem::path &file, const std::vector<Row> &rows)
{
  std::string text = rows.empty() ? "" : join(rows.front().columns(), ",") + "\n";
  for (const Row &row : rows)
    text += row.csv_line();
  write_file(file, text);
}

void append_csv(const std::filesystem::path &file, const Row &row)
{
  if (std::filesystem::exists(file))
    write_file(file, row.csv_line(), true);
  else
    write_csv(file, {row});
}
} // namespace duofrac
