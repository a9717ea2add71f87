#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>

#include <deal.II/base/exceptions.h>

#include <boost/serialization/string.hpp>
#include <boost/serialization/utility.hpp>

#include <filesystem>

namespace duofrac
{
std::string explain(const std::exception &error)
{
  if (dynamic_cast<const CollectiveError *>(&error))
    return error.what();
  if (dynamic_cast<const std::bad_alloc *>(&error) ||
      dynamic_cast<const dealii::StandardExceptions::ExcOutOfMemory *>(&error))
    return "Out of memory. Run on more nodes, or raise Domain/Finest cell size.";
  if (const auto *fault = dynamic_cast<const std::filesystem::filesystem_error *>(&error))
    return "Cannot write \"" + fault->path1().string() + "\": " + fault->code().message() +
           ". Check the room and the permissions there, or choose another Output directory.";
  return std::string(error.what()) +
         "\nduofrac did not foresee this. Please report it, with parameters.prm and log.txt.";
}

void on_every_rank(MPI_Comm communicator, const std::function<void()> &work)
{
  const unsigned int nobody = MPI::n_mpi_processes(communicator);
  unsigned int failed_rank = nobody;
  std::pair<bool, std::string> failure;
  try {
    work();
  } catch (const std::exception &error) {
    failed_rank = MPI::this_mpi_process(communicator);
    failure = {dynamic_cast<const InputError *>(&error) != nullptr, explain(error)};
  }

  failed_rank = MPI::min(failed_rank, communicator);
  if (failed_rank == nobody)
    return;
  const auto [is_bad_input, message] = MPI::broadcast(communicator, failure, failed_rank);
  if (is_bad_input)
    throw InputError(message);
  throw RunError(message);
}

void on_first_rank(MPI_Comm communicator, const std::function<void()> &work)
{
  on_every_rank(communicator, [&] {
    if (MPI::this_mpi_process(communicator) == 0)
      work();
  });
}
} // namespace duofrac
