#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/driver/changes.h>
#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Where a run starts: at time 0, or from the checkpoint that Checkpoints/Resume asks for.
struct Resumption
{
  /// Writes nothing. Collective; throws InputError if the case cannot go on as it is asked to.
  Resumption(const Parameters &parameters, MPI_Comm communicator);

  /// Adds what the next resumption will need, beside the state.
  void pass_on(const Parameters &parameters, Manifest &manifest) const;

  std::optional<Checkpoint> checkpoint;
  std::vector<Change> changes;

  /// Now or at an earlier resumption. No reference solution then describes the run.
  bool problem_has_changed = false;

  /// For the log. Only rank 0 has all of it, but it is empty on all ranks or on none.
  std::string report;
};

/// The entries, by path, as they stand in the checkpoint from which the case is to go on. None if
/// it starts anew. Collective.
std::map<std::string, std::string> stored_entries(const Parameters &parameters,
                                                  MPI_Comm communicator);

/// A box that the program chose stays that of the checkpoint, although a later end time or another
/// rate would choose a larger one. Collective.
void keep_chosen_box(Parameters &parameters, MPI_Comm communicator);
} // namespace duofrac
