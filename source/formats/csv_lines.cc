#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/formats/text_file.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <utility>

namespace duofrac
{
namespace
{
/// An inch or ditto mark, or a quote that was never closed, pairs with a later one. What lies
/// between the two is then a run of cells with numbers, and no text.
bool swallows_cells(const std::string &inside, const char separator, const std::size_t row_width)
{
  const bool has_lines = inside.find('\n') != std::string::npos;
  if (!has_lines && (inside.empty() || inside.front() != separator || inside.back() != separator))
    return false;
  std::vector<std::string> pieces;
  boost::split(pieces, inside, [=](const char c) { return c == separator || c == '\n'; });
  const auto n_values =
      std::count_if(pieces.begin(), pieces.end(), [](auto &p) { return is_value(trim(p)); });
  return n_values > (has_lines && pieces.size() <= row_width ? 1 : 0);
}

/// Reads up to the next separator or end of line that stands outside quotes.
std::string read_csv_cell(const std::string &text, const char separator,
                          const std::size_t row_width, std::size_t &position)
{
  position = std::min(text.find_first_not_of(' ', position), text.size());
  const std::size_t start = position;
  while (text[position] == '"' && text.find('"', position + 1) != std::string::npos) {
    const std::size_t end = text.find('"', position + 1);
    if (swallows_cells(text.substr(position + 1, end - position - 1), separator, row_width))
      break;
    position = end + 1;
  }
  const char ends[] = {separator, '\n', 0};
  position = std::min(text.find_first_of(ends, position), text.size());
  return plain_cell(unquoted(trim(text.substr(start, position - start))));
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
    const std::size_t row_width = lines.empty() ? 1 : lines.back().cells.size();
    Sheet::Line line{
        number, {}, text[std::min(text.find_first_not_of(' ', start), text.size())] == '"'};
    do
      add_cell(line, read_csv_cell(text, separator, row_width, position), separator);
    while (position < text.size() && text[position++] == separator);
    number += std::count(text.begin() + start, text.begin() + position, '\n');

    while (!line.cells.empty() && line.cells.back().empty())
      line.cells.pop_back();
    if (!line.cells.empty())
      lines.push_back(std::move(line));
  }
  return lines;
}

bool is_value(const std::string &cell)
{
  return (cell.find_first_not_of("0123456789+-.,eE' ") == std::string::npos &&
          cell.find_first_of("0123456789") != std::string::npos && cell.back() != ',') ||
         ClockTime::parse(cell);
}

bool is_comment_line(const Sheet::Line &line)
{
  const std::string &cell = line.cells[0];
  if (cell.rfind('#', 0) != 0)
    return false;
  const bool is_error = line.cells.size() > 1 &&
                        cell.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string::npos &&
                        (cell.find_last_of("!?") == cell.size() - 1 || cell.rfind("#N/", 0) == 0 ||
                         cell == "#NA" || cell == "#NV");
  return !is_error;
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
