#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/input.h>

#include <algorithm>
#include <fstream>
#include <sstream>

namespace duofrac
{
void Input::read_file(const std::filesystem::path &file)
{
  std::ifstream stream(file, std::ios::binary);
  if (!stream || std::filesystem::is_directory(file))
    throw InputError("Cannot open the parameter file \"" + file.string() + "\". Check its path.");
  const auto identity = std::filesystem::weakly_canonical(file);
  if (std::count(open_files.begin(), open_files.end(), identity) > 0)
    throw InputError("\"" + file.string() + "\" includes itself. Remove one include of the loop.");

  std::string text(std::istreambuf_iterator<char>(stream), {});
  if (const std::string byte_order_mark = "\xEF\xBB\xBF"; text.rfind(byte_order_mark, 0) == 0)
    text.erase(0, byte_order_mark.size());
  open_files.push_back(identity);
  read_text(text, file);
  open_files.pop_back();
}

void Input::read_text(const std::string &text, const std::filesystem::path &file)
{
  std::istringstream lines(text + "\n\n");
  std::vector<std::string> sections;
  std::string line, statement, origin;
  for (unsigned int number = 1; std::getline(lines, line); ++number) {
    if (statement.empty())
      origin = file.string() + ":" + std::to_string(number);
    statement += trim(line.substr(0, line.find('#')));
    if (!statement.empty() && statement.back() == '\\')
      statement.pop_back();
    else if (!statement.empty())
      read_statement(std::exchange(statement, ""), origin, file, sections);
  }
  if (!sections.empty())
    throw InputError(file.string() + ": subsection " + sections.back() +
                     " is not closed. Add a line \"end\".");
}

void Input::read_statement(const std::string &statement, const std::string &origin,
                           const std::filesystem::path &file, std::vector<std::string> &sections)
{
  const std::size_t gap = std::min(statement.find_first_of(" \t"), statement.size());
  const std::string keyword = normalized(statement.substr(0, gap));
  const std::string rest = trim(statement.substr(gap));

  if (keyword == "set")
    assign(join(sections, "/") + (sections.empty() ? "" : "/") + rest, origin);
  else if (keyword == "subsection" && !rest.empty())
    sections.push_back(rest);
  else if (keyword == "end" && rest.empty() && !sections.empty())
    sections.pop_back();
  else if (keyword == "include" && sections.empty())
    read_file(file.parent_path() / rest);
  else
    throw InputError(origin + ": cannot read \"" + statement +
                     "\". A line is \"set Name = value\", \"subsection Name\", its \"end\", or "
                     "\"include FILE\" outside any subsection.");
}

void Input::assign(const std::string &assignment, const std::string &origin)
{
  const std::size_t equals = assignment.find('=');
  if (equals == std::string::npos)
    throw InputError(origin + ": \"" + assignment + "\" has no value. Write \"Name = value\".");
  const std::string path = join(split(assignment.substr(0, equals), '/'), "/");
  by_path[normalized(path)] = {path, trim(assignment.substr(equals + 1)), origin};
}
} // namespace duofrac
