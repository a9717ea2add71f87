#pragma once

#include <duofrac/base/stopwatch.h>
#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/driver/stop_request.h>
#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// Decides when to write a checkpoint. It holds a copy of the last finished step, so that it can
/// write one at any moment: inside the next step, on another mesh, or after a failure. Every
/// function is collective.
class Checkpointer
{
public:
  /// `statistics` grows with the run, and `start` is the checkpoint that it resumes, if any.
  Checkpointer(const Parameters &parameters, const std::vector<Row> &statistics,
               const std::optional<Checkpoint> &start, const StopRequest &stop,
               Stopwatch &stopwatch, MPI_Comm communicator);

  /// Takes the step that was recorded last.
  void hold(CheckpointData data);

  /// Writes a checkpoint if one is due. After a request to stop, writes one and throws Stopped.
  void attend();

  /// Writes the step that it holds, unless that is on the disk already.
  void save();

  /// As save(), for a run that has failed. Returns what to tell the user, whether it could or not.
  std::string rescue();

private:
  bool is_due() const;
  std::string how_to_resume() const;

  const Parameters &parameters;
  const std::vector<Row> &statistics;
  const StopRequest &stop;
  Stopwatch &stopwatch;
  MPI_Comm communicator;

  CheckpointData held;
  std::size_t held_step = 0;
  std::filesystem::path saved_folder; ///< empty before the first checkpoint
  std::size_t saved_step = 0;
  double saved_wall_time = 0;
};
} // namespace duofrac
