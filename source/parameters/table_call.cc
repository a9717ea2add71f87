#include <duofrac/base/scanning.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/table_call.h>

namespace duofrac
{
namespace
{
/// Where the parenthesis closes that opened just before the text.
std::size_t find_closing_parenthesis(const std::string_view text)
{
  int depth = 1;
  bool is_quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    is_quoted ^= text[i] == '"';
    depth += is_quoted ? 0 : int(text[i] == '(') - int(text[i] == ')');
    if (depth == 0)
      return i;
  }
  return std::string::npos;
}
} // namespace

std::optional<TableCall> TableCall::take_from(std::string_view &text)
{
  std::string_view rest = text;
  const std::string name = normalized(std::string(take_while(rest, is_part_of_name)));
  if (!is_function(name) || !skip(rest, "("))
    return std::nullopt;
  const std::size_t end = find_closing_parenthesis(rest);
  std::vector<std::string> arguments = split(std::string(rest.substr(0, end)), ',');
  if (end == std::string::npos || arguments.empty() || arguments.size() > 2)
    return std::nullopt;
  arguments.resize(2);
  text = rest.substr(end + 1);
  return TableCall{name, find_file(arguments[0], ""), plain_cell(unquoted(arguments[1]))};
}

std::optional<TableCall> TableCall::parse(const std::string &text)
{
  std::string_view rest = text;
  const std::optional<TableCall> call = take_from(rest);
  return rest.empty() ? call : std::nullopt;
}

std::string TableCall::text() const
{
  return function + "(" + in_quotes(file.string()) +
         (column.empty() ? "" : ", " + in_quotes(column)) + ")";
}

std::string replace_tables(const std::string &text,
                           const std::function<std::string(TableCall)> &replacement)
{
  std::string result;
  for (std::string_view rest = text; !rest.empty();)
    if (!is_part_of_name(rest[0])) {
      result += rest[0];
      rest.remove_prefix(1);
    } else if (const auto call = TableCall::take_from(rest))
      result += replacement(*call);
    else
      result += take_while(rest, is_part_of_name);
  return result;
}
} // namespace duofrac
