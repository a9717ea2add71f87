#pragma once

#include <duofrac/parameters/parameters.h>

#include <mpi.h>

/// What is checked and said before any work is done. Every function is collective.
namespace duofrac
{
/// Throws InputError for a case that cannot be run on these ranks. Returns what its log should say.
std::vector<std::string> admit(const Parameters &parameters, MPI_Comm communicator);

/// What --validate prints. A lack of memory is only a warning, since the run may be meant for
/// another machine.
std::string validate(const Parameters &parameters, MPI_Comm communicator);
} // namespace duofrac
