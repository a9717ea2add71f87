#include <duofrac/base/text.h>
#include <duofrac/driver/changes.h>

#include <algorithm>
#include <array>
#include <cstdlib>

namespace duofrac
{
namespace
{
using Affects = Change::Affects;

/// The first rule whose text starts an entry's path counts. Other entries affect the problem.
constexpr std::array<std::pair<const char *, Affects>, 17> change_rules{{
    {"Dimension", Affects::state},
    {"Domain/Mesh file", Affects::nothing}, // it may move; the coarse mesh itself is compared
    {"Domain/", Affects::state},
    {"Boundaries/Roller", Affects::state},
    {"Boundaries/Fixed", Affects::state},
    {"Rock/", Affects::state},
    {"In-situ state/", Affects::state},
    {"Initial cracks/", Affects::state},
    {"Injection/Locations", Affects::state},
    {"Phase field/Length scale", Affects::state},
    {"Output/Probes", Affects::state}, // a column would change its meaning
    {"Time/End time", Affects::nothing},
    {"Time/", Affects::time_steps},
    {"Solver/", Affects::nothing},
    {"Output", Affects::nothing},
    {"Checkpoints/", Affects::nothing},
    {"Verification/", Affects::nothing},
}};

std::string manifest_name(const Entry &entry)
{
  return "set " + entry.path();
}

std::string manifest_name_of_tables(const Entry &entry)
{
  return "tables of " + entry.path();
}

/// One spelling for each value, with a semicolon after every item.
std::string canonical_text(const std::string &text)
{
  std::string result;
  for (const std::string &item : split(normalized(text), ';')) {
    for (std::string piece : split(item, ',')) {
      piece.erase(std::remove(piece.begin(), piece.end(), ' '), piece.end());
      char *end = nullptr;
      const double number = std::strtod(piece.c_str(), &end);
      result += *end == '\0' ? to_text(number, 17) : piece;
      result += ',';
    }
    result += ';';
  }
  return result;
}

Affects judge_change(const std::string &path, const std::string &before, const std::string &after)
{
  if (path == "Output/Probes" && canonical_text(after).rfind(canonical_text(before), 0) == 0)
    return Affects::nothing; // further probes get further columns
  for (const auto &[start, affects] : change_rules)
    if (path.rfind(start, 0) == 0)
      return affects;
  return Affects::problem;
}
} // namespace

std::string Change::describe() const
{
  if (before == after)
    return path + ": a table in \"" + after + "\" has other values than at the checkpoint.";
  return path + ": is \"" + after + "\", but was \"" + before + "\" at the checkpoint.";
}

void store_entries(const std::vector<Entry> &entries, Manifest &manifest)
{
  for (const Entry &entry : entries) {
    manifest.set_text(manifest_name(entry), entry.text);
    if (!entry.by_content.empty())
      manifest.set_text(manifest_name_of_tables(entry), entry.by_content);
  }
}

std::string stored_text(const Manifest &manifest, const Entry &entry)
{
  return manifest.text(manifest_name(entry), entry.declaration.default_text);
}

std::vector<Change> find_changes(const Manifest &manifest, const std::vector<Entry> &entries)
{
  std::vector<Change> changes;
  for (const Entry &entry : entries) {
    const std::string before = stored_text(manifest, entry);
    const std::string tables = manifest.text(manifest_name_of_tables(entry));
    if (tables.empty() ? canonical_text(before) != canonical_text(entry.text)
                       : canonical_text(tables) != canonical_text(entry.by_content))
      changes.push_back(
          {entry.path(), before, entry.text, judge_change(entry.path(), before, entry.text)});
  }
  return changes;
}
} // namespace duofrac
