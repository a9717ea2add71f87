#include <duofrac/base/text.h>
#include <duofrac/output/files.h>
#include <duofrac/output/table.h>

#include <cstdlib>

namespace duofrac
{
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
