#include <duofrac/base/errors.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/data_files.h>
#include <duofrac/parameters/input.h>
#include <duofrac/parameters/parsers.h>

#include <algorithm>
#include <sstream>
#include <utility>

namespace duofrac
{
namespace
{
/// The "#3" of "well#3".
std::string comment_within_word(const std::string &line)
{
  const std::size_t start = without_comment(line).size();
  if (start == 0 || line[start - 1] == ' ' || line[start - 1] == '\t')
    return "";
  const std::string word = line.substr(start, line.find_first_of(" \t", start) - start);
  return word.size() > 1 ? word : "";
}
} // namespace

void Input::read_file(const std::filesystem::path &file)
{
  include(file, "");
}

void Input::include(const std::filesystem::path &file, const std::string &origin)
{
  const std::string place = origin.empty() ? "" : origin + ": ";
  const auto is_this_file = [&](const std::filesystem::path &open_file) {
    std::error_code is_missing;
    return std::filesystem::equivalent(file, open_file, is_missing);
  };
  if (std::any_of(open_files.begin(), open_files.end(), is_this_file))
    throw InputError(place + "\"" + file.string() +
                     "\" includes itself. Remove one include of the loop.");
  if (open_files.size() > limits::include_depth || n_includes++ > limits::included_files)
    throw InputError(place + "a case may include " + std::to_string(limits::included_files) +
                     " files, " + std::to_string(limits::include_depth) + " deep. Merge some.");

  std::string text;
  try {
    text = read_text_file(file, limits::parameter_file_megabytes);
  } catch (const InputError &error) {
    throw InputError(place + error.what());
  }
  read_files.push_back(std::filesystem::absolute(file));
  open_files.push_back(file);
  read_text(text, file);
  open_files.pop_back();
}

void Input::read_text(const std::string &text, const std::filesystem::path &file)
{
  std::istringstream lines(text + "\n\n");
  Place place{file, "", "", ""};
  std::string line, statement;
  for (unsigned int number = 1; std::getline(lines, line); ++number) {
    if (statement.empty())
      place.origin = file.string() + ":" + std::to_string(number);
    place.cut_off = comment_within_word(line);
    line = trim(without_comment(line));
    statement += line;
    if (!line.empty() && line.back() == '\\')
      statement.pop_back();
    else if (!statement.empty())
      read_statement(std::exchange(statement, ""), place);
  }
  close_forgotten_section(place);
  fall_back_on_originals();
}

void Input::read_statement(const std::string &statement, Place &place)
{
  const std::size_t gap = std::min(statement.find_first_of(" \t"), statement.size());
  const std::string keyword = normalized(statement.substr(0, gap));
  const std::string rest = trim(statement.substr(gap));

  if (keyword == "set")
    add(rest, place);
  else if (keyword == "subsection" && !rest.empty()) {
    close_forgotten_section(place);
    place.section = rest;
    place.origin_of_section = place.origin;
    find_period(rest, place.origin); // one without entries still ends a step
  } else if (keyword == "end" && rest.empty() && !place.section.empty())
    place.section.clear();
  else if (keyword == "include" && place.section.empty())
    include(find_file(rest, place.file.parent_path()), place.origin);
  else if (statement.find('=') != std::string::npos) {
    syntax_faults.push_back(place.origin + ": " + cited(statement) + " must begin with \"set\".");
    add(most_similar(keyword, {"set"}).empty() ? statement : rest, place);
  } else
    syntax_faults.push_back(place.origin + ": cannot read " + cited(statement) +
                            ". A line is \"set Name = value\", \"subsection Name\", its \"end\", "
                            "or \"include FILE\" outside any subsection.");
}

void Input::close_forgotten_section(Place &place)
{
  if (!place.section.empty())
    syntax_faults.push_back(place.origin_of_section + ": subsection " + cited(place.section) +
                            " is not closed. Add a line \"end\".");
  place.section.clear();
}

void Input::assign(const std::string &assignment, const std::string &origin)
{
  add(decoded(assignment), {"", origin, "", ""});
}

void Input::add(const std::string &assignment, const Place &place)
{
  const std::size_t equals = assignment.find('=');
  if (equals == std::string::npos) {
    syntax_faults.push_back(place.origin + ": " + cited(assignment) +
                            " has no value. Write \"Name = value\".");
    return;
  }
  const std::string name = join(split(assignment.substr(0, equals), '/'), "/");
  const std::string path = place.section.empty() ? name : place.section + "/" + name;
  Setting setting{path, trim(assignment.substr(equals + 1)), place.origin,
                  (std::filesystem::current_path() / place.file).parent_path(), place.cut_off};
  const std::string section = path.substr(0, path.find('/'));
  const std::string within = path.substr(std::min(section.size() + 1, path.size()));
  if (normalized(section) == "originals")
    originals[within] = find_file(setting.text, setting.directory);
  else if (Settings *period = find_period(section, place.origin)) {
    setting.path = within;
    (*period)[normalized(within)] = setting;
  } else
    by_path[normalized(path)] = setting;
}

/// Null for any other section.
Input::Settings *Input::find_period(const std::string &section, const std::string &origin)
{
  const std::string keyword = "until ";
  if (normalized(section).rfind(keyword, 0) != 0)
    return nullptr;
  double end = 0; // stands for any time that cannot be read, of which the first is reported
  try {
    end = as::number(range::positive)(trim(section.substr(keyword.size())), {section, 0, "s"});
  } catch (const std::exception &problem) {
    if (by_period_end.count(end) == 0)
      syntax_faults.push_back(origin + ": the time of " + cited(section) + ": " + problem.what());
  }
  return &by_period_end[end];
}

/// A run's record names its copies of the data files, each in a folder named by its checksum. Apart
/// from them it still runs, as long as the originals are as they were.
void Input::fall_back_on_originals()
{
  const auto mend = [&](Settings &settings) {
    for (auto &item : settings) {
      Setting &setting = item.second;
      const auto choose = [&](const std::filesystem::path &copy) {
        const auto original = originals.find(copy.parent_path().filename());
        std::error_code ignored;
        const bool replaces = original != originals.end() &&
                              !std::filesystem::exists(setting.directory / copy, ignored) &&
                              data_files::checksum_of_file(original->second) == original->first;
        return replaces ? original->second : copy;
      };
      setting.text = data_files::replace(setting.path, setting.text, choose);
    }
  };
  if (originals.empty())
    return;
  mend(by_path);
  for (auto &[end, settings] : by_period_end)
    mend(settings);
}

std::vector<double> Input::period_ends() const
{
  std::vector<double> ends;
  ends.reserve(by_period_end.size());
  for (const auto &[end, settings] : by_period_end)
    ends.push_back(end);
  return ends;
}

Input Input::until(const double time) const
{
  Input result = *this;
  result.by_period_end.clear();
  for (auto period = by_period_end.rbegin(); period != by_period_end.rend(); ++period)
    if (period->first >= time)
      for (const auto &[key, setting] : period->second)
        result.by_path[key] = setting;
  return result;
}
} // namespace duofrac
