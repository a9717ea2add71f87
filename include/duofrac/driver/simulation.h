#pragma once

#include <duofrac/output/table.h>
#include <duofrac/parameters/parameters.h>

#include <mpi.h>

namespace duofrac
{
/// Runs a case to its end and fills its output directory. Returns the rows of statistics.csv.
/// Collective; throws InputError or RunError on all ranks.
std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator);
} // namespace duofrac
