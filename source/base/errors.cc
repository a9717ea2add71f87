#include <duofrac/base/errors.h>

#include <deal.II/base/mpi.h>

#include <boost/serialization/string.hpp>
#include <boost/serialization/utility.hpp>

namespace duofrac
{
void on_every_rank(MPI_Comm communicator, const std::function<void()> &work)
{
  namespace MPI = dealii::Utilities::MPI;
  const unsigned int nobody = MPI::n_mpi_processes(communicator);
  unsigned int failed_rank = nobody;
  std::pair<bool, std::string> failure;
  try {
    work();
  } catch (const std::exception &error) {
    failed_rank = MPI::this_mpi_process(communicator);
    failure = {dynamic_cast<const InputError *>(&error) != nullptr, error.what()};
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
    if (dealii::Utilities::MPI::this_mpi_process(communicator) == 0)
      work();
  });
}
} // namespace duofrac
