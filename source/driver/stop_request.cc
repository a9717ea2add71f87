#include <duofrac/base/mpi.h>
#include <duofrac/driver/stop_request.h>

#include <atomic>
#include <csignal>

namespace duofrac
{
namespace
{
std::atomic<int> received_signal{0};

void note_signal(const int signal)
{
  received_signal = signal;
}
} // namespace

void StopRequest::listen_for_signals()
{
  struct sigaction action = {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGTERM, SIGUSR1})
    sigaction(signal, &action, nullptr);
}

StopRequest::StopRequest(const std::filesystem::path &output_directory, MPI_Comm communicator)
    : file(output_directory / "stop"), communicator(communicator)
{
  std::error_code is_missing;
  written_before = std::filesystem::last_write_time(file, is_missing);
}

/// A file with text in it is the user's, and stays. It counts if it was written during this run.
bool StopRequest::is_asked_by_file() const
{
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(file, ignored))
    return false;
  if (std::filesystem::file_size(file, ignored) > 0)
    return std::filesystem::last_write_time(file, ignored) != written_before;
  std::filesystem::remove(file, ignored);
  return true;
}

std::string StopRequest::take() const
{
  constexpr int by_file = 1000; // no signal has this number
  int cause = received_signal.exchange(0);
  if (MPI::this_mpi_process(communicator) == 0 && is_asked_by_file())
    cause = by_file;
  cause = MPI::max(cause, communicator);
  if (cause == 0)
    return "";
  return cause == by_file ? file.string() : cause == SIGTERM ? "SIGTERM" : "SIGUSR1";
}
} // namespace duofrac
