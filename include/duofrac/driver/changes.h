#pragma once

#include <duofrac/checkpoints/manifest.h>
#include <duofrac/parameters/reader.h>

namespace duofrac
{
/// An entry whose value is not the one that a checkpoint was written with.
struct Change
{
  enum class Affects {
    nothing,    ///< that has been computed so far, or would have been
    time_steps, ///< but not the problem that they solve
    problem,    ///< from now on
    state       ///< which has no meaning under the new value
  };

  std::string describe() const;

  std::string path, before, after;
  Affects affects;
};

void store_entries(const std::vector<Entry> &entries, Manifest &manifest);

/// An entry that is newer than the checkpoint was at its default.
std::string stored_text(const Manifest &manifest, const Entry &entry);

/// Other spacing or letter case, or another way to write a number, is no change. A table counts by
/// its values, wherever its file lies.
std::vector<Change> find_changes(const Manifest &manifest, const std::vector<Entry> &entries);
} // namespace duofrac
