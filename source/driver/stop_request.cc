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
  int rank = 0, cause = received_signal.exchange(0);
  MPI_Comm_rank(communicator, &rank);
  if (std::error_code ignored; rank == 0 && std::filesystem::exists(file, ignored)) {
    std::filesystem::remove(file, ignored);
    cause = by_file;
  }
  MPI_Allreduce(MPI_IN_PLACE, &cause, 1, MPI_INT, MPI_MAX, communicator);
  if (cause == 0)
    return "";
  return cause == by_file ? file.string() : cause == SIGTERM ? "SIGTERM" : "SIGUSR1";
}
} // namespace duofrac
