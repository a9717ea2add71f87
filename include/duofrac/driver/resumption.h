#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/driver/changes.h>
#include <duofrac/driver/periods.h>

namespace duofrac
{
/// Where a run, or one of its periods, starts: at time 0, or from a checkpoint.
struct Resumption
{
  /// For the first of the periods that are left. Throws InputError if it cannot go on from `start`.
  Resumption(const Periods &periods, const InputCopies &copies, std::optional<Checkpoint> start);

  /// Adds what the next resumption will need, beside the state.
  void pass_on(const Parameters &parameters, Manifest &manifest) const;

  std::optional<Checkpoint> checkpoint;

  /// Since the checkpoint. The edits leave out what changes because a period of the input ends
  /// there.
  std::vector<Change> changes, edits;

  History history;

  /// For the log. Empty at time 0.
  std::string report;
};
} // namespace duofrac
