#include <duofrac/base/errors.h>
#include <duofrac/driver/emergency_exit.h>

#include <mpi.h>
#include <unistd.h>

#include <cstdlib>
#include <exception>
#include <iostream>
#include <string>
#include <vector>

namespace duofrac
{
namespace
{
/// The message and MPI_Abort() need memory, when its lack may be the cause.
std::vector<char> spare_memory;

std::string explain_uncaught()
{
  try {
    if (const std::exception_ptr uncaught = std::current_exception())
      std::rethrow_exception(uncaught);
  } catch (const std::exception &error) {
    return explain(error);
  } catch (...) {
    // Trilinos throws plain numbers.
  }
  return "A library failed without a message. Please report it, with parameters.prm and log.txt.";
}

[[noreturn]] void abort_job()
{
  ::alarm(5); // ends this rank, and so the job, even if MPI_Abort() gets stuck
  std::vector<char>().swap(spare_memory);
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  std::cerr << "Error on rank " + std::to_string(rank) + ": " + explain_uncaught() +
                   "\nCheckpoints/Resume = auto goes on from the last checkpoint.\n";
  MPI_Abort(MPI_COMM_WORLD, 1);
  std::abort();
}
} // namespace

void abort_job_on_uncaught_exception()
{
  spare_memory.reserve(1 << 25);
  std::set_terminate(abort_job);
}
} // namespace duofrac
