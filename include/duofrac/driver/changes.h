#pragma once

#include <duofrac/checkpoints/stored_case.h>

namespace duofrac
{
/// An entry whose value is not the one that was in force before.
struct Change
{
  enum class Affects {
    nothing,    ///< that a repeat of the run would need to know
    details,    ///< what is written, and when, or the results within the solvers' tolerances
    time_steps, ///< but not the problem that they solve
    problem,    ///< from now on
    state       ///< which has no meaning under the new value
  };

  std::string describe() const;

  std::string path, before, after;
  Affects affects;
};

/// Other spacing or letter case, or another way to write a number, is no change.
bool have_same_value(const std::string &a, const std::string &b);

/// A table counts by its values, wherever its file lies.
std::vector<Change> find_changes(const StoredCase &before, const std::vector<Entry> &entries);

/// Those that affect at least this much.
std::vector<Change> affecting(Change::Affects least, std::vector<Change> changes);
} // namespace duofrac
