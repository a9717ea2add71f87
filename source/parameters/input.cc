#include <duofrac/base/errors.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/input.h>

#include <algorithm>
#include <sstream>
#include <utility>

namespace duofrac
{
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
    line = trim(without_comment(line));
    statement += line;
    if (!line.empty() && line.back() == '\\')
      statement.pop_back();
    else if (!statement.empty())
      read_statement(std::exchange(statement, ""), place);
  }
  close_forgotten_section(place);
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
  by_path[normalized(path)] = {path, trim(assignment.substr(equals + 1)), place.origin,
                               (std::filesystem::current_path() / place.file).parent_path()};
}
} // namespace duofrac
