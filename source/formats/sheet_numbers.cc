#include <duofrac/base/text.h>
#include <duofrac/formats/sheet_numbers.h>

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
/// Whether `digits` is a whole number in groups of three, as 12,345,678 is.
bool is_in_thousands(const std::string &digits, const char group_mark)
{
  const std::size_t start = digits.find_first_not_of("+-"), first_mark = digits.find(group_mark);
  if (first_mark == std::string::npos || first_mark == start || first_mark > start + 3 ||
      digits[start] == '0')
    return false;
  for (std::size_t i = start; i < digits.size(); ++i)
    if ((digits.size() - i) % 4 == 0 ? digits[i] != group_mark
                                     : std::isdigit(digits[i] & 0xFF) == 0)
      return false;
  return true;
}

/// The number for someone who writes this decimal mark, and perhaps marks the thousands.
std::optional<double> read_with_mark(const std::string &cell, const char decimal_mark)
{
  const char other_mark = decimal_mark == '.' ? ',' : '.';
  std::string whole = cell.substr(0, cell.find(decimal_mark));
  const std::string rest = cell.substr(whole.size());
  for (const char group_mark : {other_mark, ' ', '\''})
    if (is_in_thousands(whole, group_mark))
      whole.erase(std::remove(whole.begin(), whole.end(), group_mark), whole.end());
  if ((whole + rest).find(other_mark) != std::string::npos)
    return std::nullopt;
  return to_number(whole + boost::replace_all_copy(rest, ",", "."));
}

/// Whether some cell of the table is a number with this decimal mark only.
bool shows_decimal_mark(const Sheet &sheet, const char mark)
{
  for (const Sheet::Line &row : sheet.rows)
    for (const std::string &cell : row.cells)
      if (cell.find_first_of(".,") != std::string::npos && read_with_mark(cell, mark) &&
          !read_with_mark(cell, mark == '.' ? ',' : '.'))
        return true;
  return false;
}

/// The decimal mark in a number such as 1.250, or 0 if the table leaves it open.
char find_decimal_mark(const Sheet &sheet)
{
  const bool shows_point = shows_decimal_mark(sheet, '.'),
             shows_comma = shows_decimal_mark(sheet, ',');
  if (shows_point != shows_comma)
    return shows_point ? '.' : ',';
  if (shows_point)
    return 0;
  return sheet.separator == ';' ? ',' : '.';
}

bool says_no_value(const std::string &cell)
{
  static const auto words = split("nan na n/a #n/a #na <na> null none - -- ---", ' ');
  return cell.empty() || std::count(words.begin(), words.end(), normalized(cell)) > 0;
}

/// Logs mark a gap with a number that no instrument reads, and do not always declare it.
bool is_usual_null(const double value)
{
  for (const double nines : {999., 9999., 99999., 999999.})
    for (const double decimals : {0., 0.25, 0.9, 0.99, 0.999, 0.9999})
      if (std::abs(value + nines + decimals) < 1e-9)
        return true;
  return std::abs(value) >= 1e30 || value == -32767 || value == -32768;
}

bool marks_gap(const Sheet &sheet, const std::string &cell, const char mark)
{
  const auto is_null = [&](const std::optional<double> &value) {
    return value && (value == sheet.null_value || is_usual_null(*value));
  };
  return says_no_value(cell) || is_null(read_with_mark(cell, mark)) ||
         is_null(to_number(boost::replace_all_copy(cell, ",", ".")));
}
} // namespace

std::vector<double> numbers_in_column(const Sheet &sheet, const std::size_t column, const Gaps gaps)
{
  const char mark = find_decimal_mark(sheet);
  const std::string place = " in the column " + cited(sheet.header.cells[column]);
  std::vector<double> numbers;
  for (const Sheet::Line &row : sheet.rows) {
    const std::string &cell = row.cells[column];
    if (gaps == Gaps::become_nan && marks_gap(sheet, cell, mark)) {
      numbers.push_back(std::nan(""));
      continue;
    }
    const auto with_point = read_with_mark(cell, '.'), with_comma = read_with_mark(cell, ',');
    if (!with_point && !with_comma)
      sheet.refuse(row, cited(cell) + place +
                            " is not a number. Write one, without a unit, or remove the row");

    // A lone mark is never taken for one of thousands: a wrong guess is a factor of 1000.
    const bool is_ambiguous = with_point && with_comma && *with_point != *with_comma;
    if (is_ambiguous && cell.find(mark) == std::string::npos)
      sheet.refuse(row, cited(cell) + place + " may be " + to_text(*with_point) + " or " +
                            to_text(*with_comma) +
                            ". Write the table with one decimal mark and no thousands separators");
    numbers.push_back(!with_point || (with_comma && mark == ',') ? *with_comma : *with_point);
  }
  return numbers;
}
} // namespace duofrac
