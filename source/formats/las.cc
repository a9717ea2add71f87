#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/formats/las.h>

#include <boost/algorithm/string.hpp>

#include <sstream>

namespace duofrac
{
namespace
{
/// A line "NAME.UNIT value : description" of a section above the data.
struct LasItem
{
  explicit LasItem(const std::string &line)
  {
    const std::string head = line.substr(0, line.find(':'));
    const std::size_t dot = std::min(head.find('.'), head.size());
    const std::size_t gap = std::min(head.find_first_of(" \t", dot), head.size());
    name = trim(head.substr(0, dot));
    unit = boost::trim_copy_if(head.substr(dot, gap - dot).erase(0, 1), boost::is_any_of("[]"));
    value = normalized(head.substr(gap));
  }

  std::string name, unit, value;
};

class LasReader
{
public:
  explicit LasReader(const std::string &file)
  {
    sheet.file = file;
    sheet.separator = ' ';
    sheet.is_well_log = true;
  }

  void read_line(const std::string &line, const std::size_t number)
  {
    place = {number, {}};
    if (line.empty() || line[0] == '#')
      return;
    if (line[0] == '~')
      start_section(static_cast<char>(std::toupper(line[1] & 0xFF)));
    else if (section == 'V' || section == 'W')
      read_setting(LasItem(line));
    else if (section == 'C')
      add_curve(LasItem(line));
    else if (section == 'A')
      add_values(line);
  }

  Sheet finish()
  {
    if (sheet.rows.empty())
      throw InputError(sheet.file + ": has no rows of data under a line \"~A\". Check that the "
                                    "file is complete.");
    if (sheet.rows.back().cells.size() < sheet.header.cells.size())
      refuse_row();
    if (sheet.units.cells[0].empty())
      sheet.units.cells[0] = unit_of_start;
    return std::move(sheet);
  }

private:
  void start_section(const char letter)
  {
    section = letter;
    if (section == 'C' && !sheet.header.cells.empty())
      sheet.refuse(place, "starts a second list of curves. Save each log in a file of its own");
    if (section == 'C')
      sheet.header.number = sheet.units.number = place.number;
    if (section == 'A' && sheet.header.cells.empty())
      sheet.refuse(place, "the data have no names. List the curves above, under a line \"~C\"");
  }

  void read_setting(const LasItem &item)
  {
    const std::string name = normalized(item.name);
    if (name == "vers" && to_number(item.value) >= 3.)
      sheet.refuse(place, "this is LAS " + item.value + ". Save the log as LAS 2.0, or as CSV");
    if (name == "wrap")
      is_wrapped = item.value == "yes";
    if (name == "dlm" && item.value == "comma")
      sheet.separator = ',';
    if (name == "strt")
      unit_of_start = item.unit;
    // Without a space after the dot, the value stands where a unit would.
    if (name == "null")
      sheet.null_value =
          to_number(boost::replace_all_copy(item.value.empty() ? item.unit : item.value, ",", "."));
  }

  void add_curve(const LasItem &item)
  {
    sheet.header.cells.push_back(item.name);
    sheet.units.cells.push_back(item.unit);
  }

  void add_values(const std::string &line)
  {
    const std::size_t width = sheet.header.cells.size();
    if (sheet.rows.empty() || sheet.rows.back().cells.size() == width)
      sheet.rows.push_back(place);
    std::vector<std::string> &cells = sheet.rows.back().cells;
    for (const auto &part : split_csv(boost::replace_all_copy(line, "\t", " "), sheet.separator))
      cells.insert(cells.end(), part.cells.begin(), part.cells.end());
    if (cells.size() > width || (cells.size() < width && !is_wrapped))
      refuse_row();
  }

  [[noreturn]] void refuse_row() const
  {
    sheet.refuse(sheet.rows.back(),
                 "has " + std::to_string(sheet.rows.back().cells.size()) + " values for " +
                     std::to_string(sheet.header.cells.size()) +
                     " curves. Give each curve one value, with spaces between them" +
                     (is_wrapped ? "" : ", or set WRAP to YES if a row takes several lines"));
  }

  Sheet sheet;
  Sheet::Line place;
  char section = 0;
  bool is_wrapped = false;
  std::string unit_of_start;
};
} // namespace

bool is_las(const std::string &text)
{
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);)
    if (line = trim(line); !line.empty() && line[0] != '#')
      return line[0] == '~' && std::isalpha(line[1] & 0xFF) != 0;
  return false;
}

Sheet read_las(const std::string &text, const std::string &file)
{
  LasReader reader(file);
  std::istringstream lines(text);
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);)
    reader.read_line(trim(line), ++number);
  return reader.finish();
}
} // namespace duofrac
