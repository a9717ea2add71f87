#pragma once

#include <mpi.h>

namespace duofrac
{
/// The bytes that the ranks together could still take: the memory and swap space of their machines,
/// within the limits of their control groups and address spaces. Collective.
double available_memory(MPI_Comm communicator);
} // namespace duofrac
