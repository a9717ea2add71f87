#pragma once

#include <duofrac/checkpoints/manifest.h>
#include <duofrac/parameters/reader.h>

// The case in a checkpoint: the entries in force, and those that were in force before.

namespace duofrac
{
/// By the paths of the entries.
using EntryTexts = std::map<std::string, std::string>;

/// A stretch of a run, with those of its entries that differ from the next one's.
struct Period
{
  double end;
  EntryTexts texts;
};

/// What it takes, beside the entries in force, to repeat a run from t = 0.
struct History
{
  std::vector<Period> periods;

  /// The entries in force that read files, with the run's copies in their place. The periods name
  /// copies too.
  EntryTexts with_copies;

  /// Where each copy came from, by its checksum.
  std::map<std::string, std::string> originals;

  /// No reference solution then describes the run.
  bool problem_has_changed = false;

  /// Whether some earlier values are not known.
  bool is_incomplete = false;
};

struct StoredCase
{
  /// See Entry.
  struct Value
  {
    std::string text, by_content;
  };

  explicit StoredCase(const std::vector<Entry> &entries, History history = {});
  explicit StoredCase(const Manifest &manifest);

  void write(Manifest &manifest) const;

  std::map<std::string, Value> values; ///< by path
  History history;
};
} // namespace duofrac
