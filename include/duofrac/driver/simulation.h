#pragma once

#include <duofrac/driver/stop_request.h>
#include <duofrac/output/table.h>
#include <duofrac/parameters/parameters.h>

#include <mpi.h>

namespace duofrac
{
/// Runs a case to its end and fills its output directory. Returns the rows of statistics.csv.
/// Collective; throws InputError, RunError or Stopped on all ranks.
std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator);

/// For a run that is part of a larger job, and stops with it.
std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator,
                          const StopRequest &stop);
} // namespace duofrac
