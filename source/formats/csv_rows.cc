#include <duofrac/base/text.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/formats/csv_rows.h>
#include <duofrac/formats/heading.h>

#include <algorithm>
#include <set>

namespace duofrac
{
namespace
{
enum class FirstColumn { text, serial_numbers, values };

FirstColumn kind_of_first_column(const std::vector<Sheet::Line> &lines, const std::size_t first,
                                 const std::size_t key, const Sheet &sheet)
{
  const bool has_text = std::any_of(lines.begin() + first, lines.end(), [&](const auto &line) {
    return !is_comment_line(line) && has_value_in(line, key) && !has_value_in(line, 0);
  });
  const bool has_numbers = std::any_of(lines.begin() + first, lines.end(),
                                       [](const auto &line) { return has_value_in(line, 0); });
  if (key > 0 && (has_text || !has_numbers))
    return FirstColumn::text;
  const bool counts = Heading(sheet.header.cells[0]).has_word_of("id name label no nr set stage");
  return key > 0 && counts ? FirstColumn::serial_numbers : FirstColumn::values;
}

/// In front of a value, a # puts a row out of use. In a column of text, it may start a label.
bool is_labelled_row(const Sheet::Line &line, const std::size_t key, const FirstColumn column,
                     Sheet &sheet)
{
  if (column == FirstColumn::values || !has_value_in(line, key))
    return false;
  if (!may_be_labelled_row(line, key)) {
    if (column == FirstColumn::text && sheet.warnings.empty())
      sheet.warnings.push_back(sheet.place_of(line) +
                               "is left out as a comment, like all that "
                               "start with \"# \". If it is a row, remove the #.");
    return false;
  }
  const bool is_numbered = std::isdigit(line.cells[0][1] & 0xFF) != 0;
  if (!line.starts_with_quote && !(is_numbered && column == FirstColumn::text))
    sheet.refuse(line, "may be a comment or a row that starts with " + cited(line.cells[0]) +
                           ". Put a space after the # of a comment, or the cell in double quotes");
  return true;
}

/// A row of totals, or closing words without a number.
bool is_footer(const Sheet::Line &line)
{
  const auto is_total = [](const std::string &cell) {
    static const auto words = split("total totals total: sum average mean", ' ');
    return std::count(words.begin(), words.end(), normalized(cell)) > 0;
  };
  return std::any_of(line.cells.begin(), line.cells.end(), is_total) ||
         (line.cells.size() == 1 && line.cells[0].find_first_of("0123456789") == std::string::npos);
}
} // namespace

bool has_value_in(const Sheet::Line &line, const std::size_t column)
{
  return column < line.cells.size() && is_value(line.cells[column]);
}

bool may_be_labelled_row(const Sheet::Line &line, const std::size_t key)
{
  const std::string &label = line.cells[0];
  return key > 0 && has_value_in(line, key) &&
         (line.starts_with_quote || (label.size() > 1 && label[1] != ' ' && label[1] != '#'));
}

void collect_rows(const std::vector<Sheet::Line> &lines, const std::size_t first,
                  const std::size_t key, Sheet &sheet)
{
  std::set<std::vector<std::string>> lines_above;
  for (std::size_t i = 0; i < first; ++i)
    if (!has_value_in(lines[i], key))
      lines_above.insert(lines[i].cells);

  std::optional<FirstColumn> column;
  for (std::size_t i = first; i < lines.size(); ++i) {
    const Sheet::Line &line = lines[i];
    if (is_comment_line(line) && !column)
      column = kind_of_first_column(lines, first, key, sheet);
    if (is_comment_line(line) ? is_labelled_row(line, key, *column, sheet)
                              : lines_above.count(line.cells) == 0)
      sheet.rows.push_back(line);
  }
  // The sum of a column of times or coordinates is a number too, but no row is named "Total".
  const auto ends_in_footer = [&] {
    const Sheet::Line &last = sheet.rows.back();
    return is_footer(last) &&
           (!has_value_in(last, key) || normalized(last.cells[0]).rfind("total", 0) == 0);
  };
  while (sheet.rows.size() > 1 && ends_in_footer())
    sheet.rows.pop_back();
  if (sheet.rows.empty())
    sheet.refuse(sheet.header, "has only comments below it. Remove the # from its rows");
}
} // namespace duofrac
