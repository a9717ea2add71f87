// Or the JSON parser of Boost 1.74 prints a note on its own includes.
#define BOOST_BIND_GLOBAL_PLACEHOLDERS

#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/listing.h>

#include <boost/property_tree/json_parser.hpp>

#include <sstream>

namespace duofrac
{
namespace
{
std::string as_comment(const std::string &text, const std::string &indent)
{
  constexpr std::size_t width = 100;
  std::istringstream words(text);
  std::string comment, line = indent + "#";
  for (std::string word; words >> word; line += " " + word)
    if (line.size() + word.size() >= width)
      comment += std::exchange(line, indent + "#") + "\n";
  return comment + line + "\n";
}

/// A folder's name may have a # in it, or a character that reading would make plain.
std::string as_it_reads_back(const std::string &text)
{
  return decoded(without_comment(text)) == text ? text : in_quotes(text);
}

std::string as_assignment(const std::string &name, const std::string &text)
{
  return "set " + name + (text.empty() ? " =" : " = ") + as_it_reads_back(text) + '\n';
}
} // namespace

std::string list_as_prm(const std::vector<Entry> &entries)
{
  std::ostringstream prm;
  std::string section;
  for (const Entry &entry : entries) {
    if (entry.section != section)
      prm << (section.empty() ? "" : "end\n") << "\nsubsection " << entry.section << '\n';
    section = entry.section;
    const auto &[name, default_text, unit, description] = entry.declaration;
    const std::string indent = section.empty() ? "" : "  ";
    const std::string in_units = unit.empty() ? "" : " [" + unit + "]";
    prm << as_comment(description + in_units, indent);
    for (const std::string &remark : entry.remarks)
      prm << as_comment(remark, indent);
    prm << indent << as_assignment(name, entry.text);
  }
  prm << (section.empty() ? "" : "end\n");
  return prm.str();
}

std::string list_as_subsection(const std::string &name, const std::string &comment,
                               const std::map<std::string, std::string> &texts)
{
  std::string prm = "\n" + (comment.empty() ? "" : as_comment(comment, ""));
  prm += "subsection " + name + "\n";
  for (const auto &[path, text] : texts)
    prm += "  " + as_assignment(path, text);
  return prm + "end\n";
}

std::string list_as_json(const std::vector<Entry> &entries)
{
  using boost::property_tree::ptree;
  ptree tree;
  for (const Entry &entry : entries) {
    ptree &node = tree.put_child(ptree::path_type(entry.path(), '/'), ptree());
    node.put("value", entry.text);
    node.put("default_value", entry.declaration.default_text);
    node.put("unit", entry.declaration.unit);
    node.put("documentation", entry.declaration.description);
  }
  std::ostringstream json;
  boost::property_tree::write_json(json, tree);
  return json.str();
}

std::string list_as_markdown(const std::vector<Entry> &entries)
{
  const std::string header = "\n| Entry | Default | Unit | Meaning |\n|---|---|---|---|\n";
  std::string page =
      "# Parameters\n\n`duofrac --print-parameters markdown` writes this page. A bare "
      "number is in the\nunit shown; [Input](input.md#units) lists the others.\n" +
      header;
  std::string section;
  for (const Entry &entry : entries) {
    if (entry.section != section)
      page += "\n## " + entry.section + "\n" + header;
    section = entry.section;
    const auto &[name, default_text, unit, description] = entry.declaration;
    page += "| " +
            join({"`" + name + "`", default_text.empty() ? "" : "`" + default_text + "`", unit,
                  description},
                 " | ") +
            " |\n";
  }
  return page;
}
} // namespace duofrac
