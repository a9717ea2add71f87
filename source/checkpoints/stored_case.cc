#include <duofrac/checkpoints/stored_case.h>

namespace duofrac
{
namespace
{
std::string prefix_of_period(const std::size_t index)
{
  return "period " + std::to_string(index + 1) + " set ";
}
} // namespace

StoredCase::StoredCase(const std::vector<Entry> &entries, History history)
    : history(std::move(history))
{
  for (const Entry &entry : entries)
    values[entry.path()] = {entry.text, entry.by_content};
}

StoredCase::StoredCase(const Manifest &manifest)
{
  for (const auto &[path, text] : manifest.texts("set "))
    values[path] = {text, manifest.text("tables of " + path)};
  for (const double end : manifest.numbers("period ends"))
    history.periods.push_back({end, manifest.texts(prefix_of_period(history.periods.size()))});
  history.with_copies = manifest.texts("copies of ");
  history.originals = manifest.texts("original of ");
  history.problem_has_changed = manifest.number("problem has changed") != 0;
  history.is_incomplete = manifest.number("history is incomplete") != 0;
}

void StoredCase::write(Manifest &manifest) const
{
  for (const auto &[path, value] : values) {
    manifest.set_text("set " + path, value.text);
    if (!value.by_content.empty())
      manifest.set_text("tables of " + path, value.by_content);
  }
  std::vector<double> ends;
  for (const Period &period : history.periods) {
    manifest.set_texts(prefix_of_period(ends.size()), period.texts);
    ends.push_back(period.end);
  }
  manifest.set_numbers("period ends", ends);
  manifest.set_texts("copies of ", history.with_copies);
  manifest.set_texts("original of ", history.originals);
  manifest.set_number("problem has changed", history.problem_has_changed ? 1 : 0);
  manifest.set_number("history is incomplete", history.is_incomplete ? 1 : 0);
}
} // namespace duofrac
