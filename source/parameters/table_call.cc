#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/table_call.h>

namespace duofrac
{
std::optional<TableCall> TableCall::parse(const std::string &text)
{
  const std::size_t open = text.find('(');
  const std::string name = normalized(text.substr(0, open));
  if (open == std::string::npos || text.back() != ')' || (name != "table" && name != "steps"))
    return std::nullopt;

  std::vector<std::string> arguments = split(text.substr(open + 1, text.size() - open - 2), ',');
  if (arguments.empty() || arguments.size() > 2)
    return std::nullopt;
  arguments.resize(2);
  return TableCall{name == "steps", find_file(arguments[0], ""), unquoted(arguments[1])};
}

std::string TableCall::text() const
{
  return (holds_values ? "steps(\"" : "table(\"") + file.string() +
         (column.empty() ? "" : "\", \"" + column) + "\")";
}

std::string replace_tables(const std::string &text,
                           const std::function<std::string(TableCall)> &replacement)
{
  std::vector<std::string> items = split(text, ';');
  bool has_table = false;
  for (std::string &item : items) {
    // In a boundary condition the value follows the names of its faces.
    const std::size_t colon = item.find(':');
    const std::string faces = colon < item.find('(') ? item.substr(0, colon + 1) : "";
    if (auto call = TableCall::parse(trim(item.substr(faces.size())))) {
      item = faces + (faces.empty() ? "" : " ") + replacement(*call);
      has_table = true;
    }
  }
  return has_table ? join(items, "; ") : text;
}
} // namespace duofrac
