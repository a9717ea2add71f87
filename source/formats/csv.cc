#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>

#include <algorithm>
#include <utility>

namespace duofrac
{
namespace
{
/// Reads up to the next separator or end of line that stands outside quotes.
std::string read_csv_cell(const std::string &text, const char separator, std::size_t &position)
{
  position = std::min(text.find_first_not_of(' ', position), text.size());
  const std::size_t start = position;
  if (text[start] == '"')
    while (text[position] == '"' && text.find('"', position + 1) != std::string::npos)
      position = text.find('"', position + 1) + 1;
  const char ends[] = {separator, '\n', 0};
  position = std::min(text.find_first_of(ends, position), text.size());
  return trim(unquoted(trim(text.substr(start, position - start))));
}

/// The lines that are not empty, without the empty cells at their ends.
std::vector<Csv::Line> split_csv(const std::string &text, const char separator)
{
  std::vector<Csv::Line> lines;
  for (std::size_t position = 0, number = 1; position < text.size();) {
    const std::size_t start = position;
    Csv::Line line{number, {}};
    do
      line.cells.push_back(read_csv_cell(text, separator, position));
    while (position < text.size() && text[position++] == separator);
    number += std::count(text.begin() + start, text.begin() + position, '\n');

    while (!line.cells.empty() && line.cells.back().empty())
      line.cells.pop_back();
    if (!line.cells.empty())
      lines.push_back(std::move(line));
  }
  return lines;
}

std::size_t n_empty_cells_in_front(const Csv::Line &line)
{
  const auto is_filled = [](const std::string &cell) { return !cell.empty(); };
  return std::find_if(line.cells.begin(), line.cells.end(), is_filled) - line.cells.begin();
}

/// Not so a row that starts with a spreadsheet's error, such as #N/A or #DIV/0!.
bool is_comment_line(const Csv::Line &line)
{
  const std::string &cell = line.cells[0];
  const bool is_error = cell.size() > 2 && line.cells.size() > 1 &&
                        cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string::npos &&
                        std::isdigit(cell[1] & 0xFF) == 0;
  return cell.rfind('#', 0) == 0 && !is_error;
}

bool is_row_of_numbers(const Csv::Line &line)
{
  const std::size_t first = n_empty_cells_in_front(line);
  const std::string &cell = line.cells[first];
  return line.cells.size() > first + 1 && cell.back() != ',' &&
         cell.find_first_not_of("0123456789+-.,eE' ") == std::string::npos &&
         cell.find_first_of("0123456789") != std::string::npos;
}

/// The header and the rows below it, or nothing if this is not the table's separator.
std::vector<Csv::Line> find_table(const std::string &text, const char separator)
{
  std::vector<Csv::Line> lines = split_csv(text, separator);
  const auto first_row = std::find_if(lines.begin(), lines.end(), is_row_of_numbers);
  if (first_row == lines.begin() || first_row == lines.end())
    return {};

  // NumPy writes the header as a comment.
  const auto above = std::make_reverse_iterator(first_row);
  const auto header = std::find_if(above, lines.rend(), [](const Csv::Line &line) {
    return !is_comment_line(line) && line.cells.size() > 1;
  });
  std::vector<Csv::Line> table{header == lines.rend() ? *above : *header};
  if (header == lines.rend() && is_comment_line(*above))
    table[0].cells[0] = trim(table[0].cells[0].substr(1));
  if (separator == ' ' && table[0].cells[0].empty())
    table[0].cells.erase(table[0].cells.begin());

  const auto rest = header == lines.rend() ? first_row : header.base();
  std::remove_copy_if(std::make_move_iterator(rest), std::make_move_iterator(lines.end()),
                      std::back_inserter(table), is_comment_line);
  return table[0].cells.size() > 1 ? table : std::vector<Csv::Line>();
}
} // namespace

Csv::Csv(const std::string &text, std::string file_name) : file(std::move(file_name))
{
  // The comma comes after those that allow decimal commas.
  for (const char candidate : {';', '\t', ',', ' '})
    if (rows.empty())
      rows = find_table(text, separator = candidate);
  if (rows.empty())
    throw InputError(file + ": holds no table. It needs a header that names two or more columns, "
                            "such as \"time, rate\", and rows of numbers below it.");

  const std::size_t width = rows[0].cells.size(), margin = n_empty_cells_in_front(rows[0]);
  if (width * rows.size() > 2 * text.size())
    refuse(rows[0], "names far more columns than the rows fill. Remove the empty ones");
  for (Line &row : rows) {
    if (row.cells.size() > width || n_empty_cells_in_front(row) < margin)
      refuse(row, "has a cell with no name above it. Name every column, and separate the columns "
                  "with semicolons if the numbers have decimal commas");
    if (row.cells.size() < width && separator == ' ')
      refuse(row, "has fewer cells than the header. Separate the columns with commas");
    row.cells.resize(width);
    row.cells.erase(row.cells.begin(), row.cells.begin() + margin);
  }
  header = rows.front();
  rows.erase(rows.begin());
}

void Csv::refuse(const Line &line, const std::string &problem) const
{
  throw InputError(file + ":" + std::to_string(line.number) + ": " + problem + ".");
}
} // namespace duofrac
