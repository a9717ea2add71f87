#pragma once

#include <duofrac/driver/resumption.h>
#include <duofrac/driver/stop_request.h>

namespace duofrac
{
/// All that is settled about a run before it writes anything.
struct RunPlan
{
  /// Collective; throws InputError if the case cannot start, or go on, as it is asked to.
  static RunPlan make(const Parameters &parameters, MPI_Comm communicator);

  /// For the record: the periods that are over, and those to come.
  History whole_history() const;

  /// Fills the output directory, and returns the rows of statistics.csv. Collective.
  std::vector<Row> carry_out(const StopRequest &stop, MPI_Comm communicator) const;

  Parameters parameters;
  InputCopies copies;
  Periods periods;
  Resumption resumption;
  std::vector<std::string> remarks; ///< for the log
};

/// The one from which the case would go on, if any. Collective.
std::optional<Checkpoint> checkpoint_to_resume(const Parameters &parameters, MPI_Comm communicator);
} // namespace duofrac
