#pragma once

#include <duofrac/driver/resumption.h>
#include <duofrac/driver/stop_request.h>
#include <duofrac/output/directory.h>

namespace duofrac
{
/// Takes the steps from where `resumption` starts to the end time, with their output and
/// checkpoints. Returns the rows of statistics.csv. Collective.
std::vector<Row> run_time_loop(const Parameters &parameters, const Resumption &resumption,
                               const OutputDirectory &directory, const StopRequest &stop,
                               MPI_Comm communicator);
} // namespace duofrac
