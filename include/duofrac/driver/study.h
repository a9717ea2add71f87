#pragma once

#include <duofrac/output/table.h>
#include <duofrac/parameters/input.h>

#include <mpi.h>

namespace duofrac
{
/// Runs a case on each of its Verification/Refinement levels, into levels/1, levels/2 and so on of
/// its output directory. Writes convergence.csv there, and returns its rows. Collective.
std::vector<Row> study_convergence(const Input &input, MPI_Comm communicator);
} // namespace duofrac
