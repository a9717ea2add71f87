#include <duofrac/base/text.h>
#include <duofrac/formats/csv_lines.h>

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

/// Between spaces, the unit of "time (s)" is no column of its own, as it is in "(s) (m)".
void add_cell(Sheet::Line &line, const std::string &cell, const char separator)
{
  if (separator == ' ' && cell.find_first_of("([") == 0 && !line.cells.empty() &&
      line.cells.back().find_first_of("([#") == std::string::npos)
    line.cells.back() += " " + cell;
  else
    line.cells.push_back(cell);
}
} // namespace

std::vector<Sheet::Line> split_csv(const std::string &text, const char separator)
{
  std::vector<Sheet::Line> lines;
  for (std::size_t position = 0, number = 1; position < text.size();) {
    const std::size_t start = position;
    Sheet::Line line{number, {}};
    do
      add_cell(line, read_csv_cell(text, separator, position), separator);
    while (position < text.size() && text[position++] == separator);
    number += std::count(text.begin() + start, text.begin() + position, '\n');

    while (!line.cells.empty() && line.cells.back().empty())
      line.cells.pop_back();
    if (!line.cells.empty())
      lines.push_back(std::move(line));
  }
  return lines;
}

bool is_comment_line(const Sheet::Line &line)
{
  const std::string &cell = line.cells[0];
  const bool is_error = cell.size() > 2 && line.cells.size() > 1 &&
                        cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string::npos &&
                        std::isdigit(cell[1] & 0xFF) == 0;
  return cell.rfind('#', 0) == 0 && !is_error;
}

Sheet::Line uncommented(Sheet::Line line, const char separator)
{
  if (is_comment_line(line)) {
    line.cells[0] = trim(line.cells[0].substr(1));
    if (separator == ' ' && line.cells[0].empty())
      line.cells.erase(line.cells.begin());
  }
  return line;
}
} // namespace duofrac
