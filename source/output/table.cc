#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/output/files.h>
#include <duofrac/output/table.h>

#include <cstdlib>

namespace duofrac
{
namespace
{
std::string as_csv(const std::vector<Row> &rows, const bool has_header)
{
  std::string text = has_header ? join(rows.front().columns(), ",") + "\n" : "";
  for (const Row &row : rows)
    text += row.csv_line();
  return text;
}
} // namespace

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
  write_file(file, as_csv(rows, !rows.empty()));
}

void write_csv_in_turn(const std::filesystem::path &file, const std::vector<Row> &rows,
                       MPI_Comm communicator)
{
  const bool is_first = sum_before(rows.size(), communicator) == 0 && !rows.empty();
  write_in_turn(file, as_csv(rows, is_first), communicator);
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
