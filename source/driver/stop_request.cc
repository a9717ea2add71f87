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

std::string StopRequest::take() const
{
  constexpr int by_file = 1000; // no signal has this number
  int cause = received_signal.exchange(0);
  if (std::error_code ignored;
      MPI::this_mpi_process(communicator) == 0 && std::filesystem::exists(file, ignored)) {
    std::filesystem::remove(file, ignored);
    cause = by_file;
  }
  cause = MPI::max(cause, communicator);
  if (cause == 0)
    return "";
  return cause == by_file ? file.string() : cause == SIGTERM ? "SIGTERM" : "SIGUSR1";
}
} // namespace duofrac
