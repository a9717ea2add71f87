#include <duofrac/driver/run_plan.h>
#include <duofrac/driver/simulation.h>

namespace duofrac
{
std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator)
{
  return simulate(parameters, communicator, StopRequest(parameters.output_directory, communicator));
}

std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator,
                          const StopRequest &stop)
{
  return RunPlan::make(parameters, communicator).carry_out(stop, communicator);
}
} // namespace duofrac
