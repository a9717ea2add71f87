#pragma once

#include <duofrac/base/errors.h>

#include <mpi.h>

#include <filesystem>
#include <string>

namespace duofrac
{
/// The run has written a checkpoint and stopped before its end, as it was asked to.
struct Stopped : CollectiveError
{
  using CollectiveError::CollectiveError;
};

/// The ways to ask a run to stop: a signal to any rank, or a file "stop" in its output directory.
class StopRequest
{
public:
  /// From now on SIGTERM and SIGUSR1 are requests, and no longer end the process. Call it after
  /// MPI_InitFinalize, which resets the handlers.
  static void listen_for_signals();

  StopRequest(const std::filesystem::path &output_directory, MPI_Comm communicator);

  /// What asks for a stop, or nothing. A request counts once. Collective.
  std::string take() const;

private:
  bool is_asked_by_file() const;

  std::filesystem::path file;
  std::filesystem::file_time_type written_before; ///< when the file was, at the start of the run
  MPI_Comm communicator;
};
} // namespace duofrac
