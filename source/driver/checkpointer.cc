#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/driver/checkpointer.h>

namespace duofrac
{
Checkpointer::Checkpointer(const Parameters &parameters, const std::vector<Row> &statistics,
                           const std::optional<Checkpoint> &start, const StopRequest &stop,
                           Stopwatch &stopwatch, MPI_Comm communicator)
    : parameters(parameters),
      statistics(statistics),
      stop(stop),
      stopwatch(stopwatch),
      communicator(communicator)
{
  if (start) {
    saved_folder = start->folder;
    saved_step = start->statistics.size();
  }
}

void Checkpointer::hold(CheckpointData data)
{
  held = std::move(data);
  held_step = statistics.size();
}

bool Checkpointer::is_due() const
{
  const parameters::Checkpoints &plan = parameters.checkpoints;
  const bool by_steps = plan.steps_between > 0 && held_step % plan.steps_between == 0;
  const bool by_time =
      plan.seconds_between > 0 && stopwatch.elapsed() - saved_wall_time >= plan.seconds_between;
  return MPI::logical_or(by_steps || by_time, communicator); // clocks differ
}

void Checkpointer::attend()
{
  const std::string cause = stop.take();
  if (!cause.empty() || is_due())
    save();
  if (!cause.empty())
    throw Stopped("Stopped by " + cause + ". " + how_to_resume());
}

void Checkpointer::save()
{
  if (!saved_folder.empty() && saved_step == held_step)
    return;
  const Stopwatch::Lap lap(stopwatch, "checkpoints");
  // A step whose output failed has a row already, and will be taken again.
  const std::vector<Row> rows(statistics.begin(), statistics.begin() + held_step);
  saved_folder =
      write_checkpoint(parameters.output_directory, held, rows, saved_folder, communicator);
  saved_step = held_step;
  saved_wall_time = stopwatch.elapsed();
}

std::string Checkpointer::rescue()
{
  try {
    save();
    return how_to_resume();
  } catch (const RunError &error) {
    return std::string("No last checkpoint: ") + error.what() +
           (saved_folder.empty() ? "" : "\n" + how_to_resume());
  }
}

std::string Checkpointer::how_to_resume() const
{
  return "Checkpoints/Resume = true goes on after step " + std::to_string(saved_step) + ", from " +
         saved_folder.string() + ".";
}
} // namespace duofrac
