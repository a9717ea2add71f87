#pragma once

#include <duofrac/driver/record.h>
#include <duofrac/driver/resumption.h>
#include <duofrac/output/directory.h>

#include <set>

namespace duofrac
{
enum class RunStart { anew, resumed, resumed_with_changes };

RunStart start_of(const Resumption &resumption);

/// The files and folders that a run or a study writes beside its record.
using ResultNames = std::set<std::string>;
inline const ResultNames run_writes{"log.txt",       "statistics.csv",   "restart",
                                    "profiles",      "solution",         "solution.pvd",
                                    "crack-surface", "crack-surface.pvd"},
    study_writes{"log.txt", "convergence.csv", "levels"};

/// Makes and locks the directory, and writes the record. Results that will not be the new run's
/// move into a folder of their own, so that nothing is lost and no two runs mix.
///
/// Collective. Before it changes anything, it throws InputError if the run would have to move or
/// replace a file of the user's, or one that it reads.
OutputDirectory open_run_directory(const Record &record, RunStart start, const ResultNames &writes,
                                   MPI_Comm communicator);
} // namespace duofrac
