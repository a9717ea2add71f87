#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/formats/las.h>
#include <duofrac/formats/las_completeness.h>
#include <duofrac/formats/las_item.h>
#include <duofrac/formats/las_survey.h>

#include <boost/algorithm/string.hpp>

#include <sstream>

namespace duofrac
{
namespace
{
enum class LasSection { other, settings, curves, data, survey_curves, survey_data };

/// Before LAS 3.0 the first letter names a section. In it, ~Core_Definition is no list of curves.
LasSection section_named(const std::string &title, const bool is_version_3)
{
  const std::string name = normalized(title.substr(0, title.find_first_of(" \t|[")));
  const auto is = [&](const std::string &word) {
    return name[0] == word[0] && (!is_version_3 || name.size() == 1 || name.rfind(word, 0) == 0);
  };
  return is("version") || is("well")               ? LasSection::settings
         : is("curve") || name == "log_definition" ? LasSection::curves
         : is("ascii") || name == "log_data"       ? LasSection::data
         : name == "inclinometry_definition"       ? LasSection::survey_curves
         : name == "inclinometry_data"             ? LasSection::survey_data
                                                   : LasSection::other;
}

class LasReader
{
public:
  explicit LasReader(const std::string &file)
  {
    log.file = file;
    log.separator = ' ';
    log.is_well_log = true;
    survey = log;
  }

  void read_line(const std::string &typed, const std::size_t number)
  {
    const std::string line = trim(typed);
    place = {number, {}};
    if (line.empty() || line[0] == '#')
      return;
    if (line[0] == '~')
      start_section(line.substr(1));
    else if (section == LasSection::settings)
      read_setting(LasItem(line));
    else if (section == LasSection::curves || section == LasSection::survey_curves)
      add_curve(LasItem(line), section == LasSection::curves ? log : survey);
    else if (section == LasSection::data)
      add_values(typed);
    else if (section == LasSection::survey_data && !survey.header.cells.empty()) {
      survey.rows.push_back({number, values_in(typed)});
      survey.rows.back().cells.resize(survey.header.cells.size());
    }
  }

  Sheet finish(const bool ends_in_line_break)
  {
    if (log.rows.empty())
      throw InputError(log.file + ": has no rows of data under a line \"~A\". Check that the "
                                  "file is complete.");
    if (log.rows.back().cells.size() < log.header.cells.size())
      refuse_row();
    if (log.units.cells[0].empty())
      log.units.cells[0] = unit_of_start;
    check_extent_of_log(log, start, stop);
    if (!ends_in_line_break && section == LasSection::data)
      check_last_number_of_log(log);
    survey.null_value = log.null_value;
    add_depths_of_survey(survey, log);
    return std::move(log);
  }

private:
  void start_section(const std::string &title)
  {
    section = section_named(title, is_version_3);
    if (section == LasSection::curves && !log.header.cells.empty())
      log.refuse(place, "starts a second list of curves. Save each log in a file of its own");
    if (section == LasSection::curves)
      log.header.number = log.units.number = place.number;
    if (section == LasSection::survey_curves)
      survey = {log.file, ' ', true, {}, place, place, {}};
    if (section == LasSection::data && log.header.cells.empty())
      log.refuse(place, "the data have no names. List the curves above, under a line \"~C\"");
  }

  void read_setting(const LasItem &item)
  {
    const std::string name = normalized(item.name);
    // Without a space after the dot, the value stands where a unit would.
    const std::string value = normalized(item.value.empty() ? item.unit : item.value);
    if (name == "vers")
      is_version_3 = las_number(value) >= 3.;
    if (name == "wrap")
      is_wrapped = value == "yes";
    if (name == "dlm")
      log.separator = value == "comma" ? ',' : value == "tab" && is_version_3 ? '\t' : ' ';
    if (name == "strt")
      std::tie(unit_of_start, start) = std::pair(item.unit, las_number(value));
    if (name == "stop")
      stop = las_number(value);
    if (name == "step")
      log.has_even_steps = las_number(value).value_or(0) != 0;
    if (name == "null")
      log.null_value = las_number(value);
  }

  static void add_curve(const LasItem &item, Sheet &sheet)
  {
    sheet.header.cells.push_back(item.name);
    sheet.units.cells.push_back(item.whole_unit());
    sheet.descriptions.push_back(item.description);
  }

  /// Between commas or tabs, a gap may be an empty cell.
  std::vector<std::string> values_in(const std::string &line) const
  {
    const char separator = log.separator;
    const std::string text = separator == '\t' ? line : boost::replace_all_copy(line, "\t", " ");
    std::vector<std::string> cells = split_csv(text + separator + "end", separator)[0].cells;
    cells.pop_back();
    const std::size_t width = log.header.cells.size();
    while (!cells.empty() && cells.back().empty() && (is_wrapped || cells.size() > width))
      cells.pop_back();
    return cells;
  }

  void add_values(const std::string &line)
  {
    const std::size_t width = log.header.cells.size();
    if (log.rows.empty() || log.rows.back().cells.size() == width)
      log.rows.push_back(place);
    std::vector<std::string> &cells = log.rows.back().cells;
    for (std::string &value : values_in(line))
      cells.push_back(std::move(value));
    if (cells.size() > width || (cells.size() < width && !is_wrapped))
      refuse_row();
  }

  [[noreturn]] void refuse_row() const
  {
    log.refuse(log.rows.back(),
               "has " + std::to_string(log.rows.back().cells.size()) + " values for " +
                   std::to_string(log.header.cells.size()) +
                   " curves. Check that the file is complete, and give each curve one value" +
                   (is_wrapped ? "" : ", or set WRAP to YES if a row takes several lines"));
  }

  Sheet log, survey;
  Sheet::Line place;
  LasSection section = LasSection::other;
  bool is_wrapped = false, is_version_3 = false;
  std::string unit_of_start;
  std::optional<double> start, stop;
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
    reader.read_line(line, ++number);
  return reader.finish(!text.empty() && std::isspace(text.back() & 0xFF) != 0);
}
} // namespace duofrac
