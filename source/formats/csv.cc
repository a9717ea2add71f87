#include <duofrac/base/errors.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/formats/csv_rows.h>
#include <duofrac/formats/unit.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>

namespace duofrac
{
namespace
{
using Lines = std::vector<Sheet::Line>;
using IsKey = std::function<bool(const std::string &)>;

std::string without_brackets(const std::string &cell)
{
  const bool has_brackets =
      cell.find_first_of("([{<") == 0 && cell.size() > 1 && boost::is_any_of(")]}>")(cell.back());
  return has_brackets ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

/// Or the pattern of a clock time, such as hh:mm:ss.
bool is_unit(const std::string &cell)
{
  const std::string unit = normalized(without_brackets(cell));
  return Unit::parse(unit) || (unit.find_first_of(":/-") != std::string::npos &&
                               unit.find_first_not_of("ymdhs:/.- ") == std::string::npos);
}

/// The key's unit must be a known one, or a title would pass for a header.
bool is_row_of_units(const Sheet::Line &line, const std::size_t key, const char separator)
{
  const std::vector<std::string> cells = uncommented(line, separator).cells;
  if (cells.size() < 2 || (key < cells.size() && !is_unit(cells[key])))
    return false;
  return std::none_of(cells.begin(), cells.end(), is_value) &&
         (!is_comment_line(line) || (key < cells.size() && !cells[key].empty()));
}

/// Fills the sheet if this line is its header.
bool try_header(const Lines &lines, const Lines::const_iterator line, const IsKey &is_key,
                Sheet &sheet)
{
  const auto below = line + 1;
  Sheet::Line header = uncommented(*line, sheet.separator);
  for (std::size_t key = 0; key < header.cells.size() && header.cells.size() > 1; ++key) {
    if (below == lines.end() || !is_key(header.cells[key]))
      continue;
    const bool has_units = is_row_of_units(*below, key, sheet.separator);
    const auto body = has_units ? below + 1 : below;
    const auto first_row =
        is_comment_line(*line) ? body : std::find_if(body, lines.end(), [&](const auto &other) {
          return !is_comment_line(other) || may_be_labelled_row(other, key);
        });
    if (first_row == lines.end() || !has_value_in(*first_row, key) ||
        (is_comment_line(*first_row) && !may_be_labelled_row(*first_row, key)))
      continue;
    sheet.units = has_units ? uncommented(*below, sheet.separator) : Sheet::Line{header.number, {}};
    sheet.header = std::move(header);
    collect_rows(lines, body - lines.begin(), key, sheet);
    return true;
  }
  return false;
}

/// NumPy writes the header as a comment, but a comment counts only if no other line does.
bool find_table(const std::string &text, const IsKey &is_key, Sheet &sheet)
{
  const Lines lines = split_csv(text, sheet.separator);
  const auto end = lines.begin() + std::min(lines.size(), limits::lines_above_header + 1);
  for (const bool in_comments : {false, true})
    for (auto line = lines.begin(); line != end; ++line)
      if (is_comment_line(*line) == in_comments && try_header(lines, line, is_key, sheet))
        return true;
  return false;
}

void even_out_rows(Sheet &sheet, const std::size_t file_size)
{
  const std::size_t width = sheet.header.cells.size();
  if (width * sheet.rows.size() > 2 * file_size)
    sheet.refuse(sheet.header, "names far more columns than the rows fill. Remove the empty ones");
  const auto even_out = [&](Sheet::Line &row) {
    if (row.cells.size() > width)
      sheet.refuse(row, "has a cell with no name above it. Name every column, and separate the "
                        "columns with semicolons if the numbers have decimal commas");
    if (row.cells.size() < width && sheet.separator == ' ' && !row.cells.empty())
      sheet.refuse(row, "has fewer cells than the header. Separate the columns with commas");
    row.cells.resize(width);
  };
  even_out(sheet.units);
  std::for_each(sheet.rows.begin(), sheet.rows.end(), even_out);
  for (std::string &unit : sheet.units.cells)
    unit = without_brackets(unit);
}

/// The comma comes after those that allow decimal commas.
constexpr char csv_separators[]{';', '\t', ',', ' '};

/// With the line above the first numbers for a header, so that the caller can say what it lacks.
std::optional<Sheet> find_table_without_key(const std::string &text, const std::string &file)
{
  for (const char separator : csv_separators) {
    const Lines lines = split_csv(text, separator);
    const auto end = lines.begin() + std::min(lines.size(), limits::lines_above_header + 2);
    const auto row = std::find_if(lines.begin(), end, [](const Sheet::Line &line) {
      return line.cells.size() > 1 && std::any_of(line.cells.begin(), line.cells.end(), is_value);
    });
    if (row != lines.begin() && row != end && (row - 1)->cells.size() > 1)
      return Sheet{file, separator, false, {}, *(row - 1), {row->number, {}}, {row, lines.end()}};
  }
  return std::nullopt;
}
} // namespace

Sheet read_csv(const std::string &text, const std::string &file, const IsKey &is_key,
               const std::string &wanted)
{
  std::optional<Sheet> found;
  for (const char separator : csv_separators)
    if (Sheet sheet{file, separator, false, {}, {}, {}, {}};
        !found && find_table(text, is_key, sheet))
      found = std::move(sheet);
  if (!found)
    found = find_table_without_key(text, file);
  if (!found)
    throw InputError(file + ": holds no table. It needs a header that names " + wanted +
                     ", and rows of numbers below it. At most " +
                     std::to_string(limits::lines_above_header) + " lines may stand above it.");
  even_out_rows(*found, text.size());
  return std::move(*found);
}
} // namespace duofrac
