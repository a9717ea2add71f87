#include <duofrac/base/text.h>
#include <duofrac/parameters/suggestions.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// The entries whose names are nearest to `name`, or else have it in them or are a part of it.
std::vector<Entry> entries_named_like(const std::string &name, const std::vector<Entry> &entries)
{
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const Entry &entry : entries)
    names.push_back(entry.declaration.name);
  const std::string nearest = most_similar(name, names), typed = normalized(name);

  std::vector<Entry> matches;
  std::copy_if(entries.begin(), entries.end(), std::back_inserter(matches), [&](const Entry &e) {
    const std::string known = normalized(e.declaration.name);
    const bool overlaps =
        known.find(typed) != std::string::npos || typed.find(known) != std::string::npos;
    return nearest.empty() ? overlaps && typed.size() > 3 : e.declaration.name == nearest;
  });
  return matches;
}
} // namespace

std::string advice_on_unknown(const std::string &path, const std::vector<Entry> &entries)
{
  const std::size_t slash = path.rfind('/');
  const std::string name = path.substr(slash + 1);
  const std::string typed_section = slash == std::string::npos ? "" : path.substr(0, slash);

  std::vector<std::string> sections;
  sections.reserve(entries.size());
  for (const Entry &entry : entries)
    sections.push_back(entry.section);
  const std::string section = most_similar(typed_section, sections);

  std::vector<std::string> anywhere, in_section;
  for (const Entry &entry : entries_named_like(name, entries)) {
    anywhere.push_back(entry.path());
    if (entry.section == section)
      in_section.push_back(entry.path());
  }
  const std::string problem =
      normalized(section) == normalized(typed_section) ? "no such entry. " : "no such subsection. ";
  if (anywhere.empty())
    return problem + "duofrac --print-parameters lists them all";
  return problem + "Did you mean " + join(in_section.empty() ? anywhere : in_section, " or ") + "?";
}
} // namespace duofrac
