#pragma once

#include <mpi.h>

#include <functional>
#include <stdexcept>

namespace duofrac
{
/// The input cannot be used. The message names the entry and the remedy.
struct InputError : std::runtime_error
{
  using std::runtime_error::runtime_error;
};

/// The run cannot go on.
struct RunError : std::runtime_error
{
  using std::runtime_error::runtime_error;
};

/// An iteration did not converge. A shorter time step may.
struct ConvergenceFailure : RunError
{
  using RunError::RunError;
};

/// Runs work that does not communicate and may fail on some ranks only. Every rank then throws the
/// first failure, as an InputError or a RunError. These types are thus always thrown by all ranks
/// together, and can be handled without aborting the job.
void on_every_rank(MPI_Comm communicator, const std::function<void()> &work);

/// As on_every_rank(), for work that rank 0 does alone.
void on_first_rank(MPI_Comm communicator, const std::function<void()> &work);
} // namespace duofrac
