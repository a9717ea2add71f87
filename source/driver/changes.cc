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
constexpr std::array<std::pair<const char *, Affects>, 19> change_rules{{
    {"Dimension", Affects::state},
    {"Domain/Mesh file", Affects::nothing}, // it may move; the coarse mesh itself is compared
    {"Domain/", Affects::state},
    {"Boundaries/Roller", Affects::state},
    {"Boundaries/Fixed", Affects::state},
    {"Rock/", Affects::state},
    {"In-situ state/", Affects::state},
    {"Initial cracks/", Affects::state},
    {"Interfaces/", Affects::state},
    {"Injection/Locations", Affects::state},
    {"Phase field/Length scale", Affects::state},
    {"Output/Probes", Affects::state}, // a column would change its meaning
    {"Time/End time", Affects::details},
    {"Time/", Affects::time_steps},
    {"Solver/", Affects::details},
    {"Output/", Affects::details},
    {"Output directory", Affects::nothing},
    {"Checkpoints/", Affects::nothing},
    {"Verification/", Affects::nothing},
}};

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
    return Affects::details; // further probes get further columns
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

bool have_same_value(const std::string &a, const std::string &b)
{
  return canonical_text(a) == canonical_text(b);
}

std::vector<Change> find_changes(const StoredCase &before, const std::vector<Entry> &entries)
{
  std::vector<Change> changes;
  for (const Entry &entry : entries) {
    const auto &[text, by_content] = before.values.at(entry.path());
    if (by_content.empty() ? !have_same_value(text, entry.text)
                           : !have_same_value(by_content, entry.by_content))
      changes.push_back(
          {entry.path(), text, entry.text, judge_change(entry.path(), text, entry.text)});
  }
  return changes;
}

std::vector<Change> affecting(const Affects least, std::vector<Change> changes)
{
  const auto is_slighter = [&](const Change &change) { return change.affects < least; };
  changes.erase(std::remove_if(changes.begin(), changes.end(), is_slighter), changes.end());
  return changes;
}
} // namespace duofrac
