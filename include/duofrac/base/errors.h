#pragma once

#include <mpi.h>

#include <functional>
#include <stdexcept>
#include <string>

namespace duofrac
{
/// What all ranks throw together, so that it can be handled without aborting the job.
struct CollectiveError : std::runtime_error
{
  using std::runtime_error::runtime_error;
};

/// The input cannot be used. The message names the entry and the remedy.
struct InputError : CollectiveError
{
  using CollectiveError::CollectiveError;
};

/// The run cannot go on.
struct RunError : CollectiveError
{
  using CollectiveError::CollectiveError;
};

/// An iteration did not converge. A shorter time step may.
struct ConvergenceFailure : RunError
{
  using RunError::RunError;
};

/// The cause and a remedy, also for the exceptions of the libraries.
std::string explain(const std::exception &error);

/// Runs work that does not communicate and may fail on some ranks only. Every rank then throws the
/// first failure, as an InputError or a RunError.
void on_every_rank(MPI_Comm communicator, const std::function<void()> &work);

/// As on_every_rank(), for work that rank 0 does alone.
void on_first_rank(MPI_Comm communicator, const std::function<void()> &work);
} // namespace duofrac
