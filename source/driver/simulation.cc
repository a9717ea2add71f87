#include <duofrac/base/errors.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/simulation.h>
#include <duofrac/driver/time_loop.h>

namespace duofrac
{
std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator)
{
  return simulate(parameters, communicator, StopRequest(parameters.output_directory, communicator));
}

std::vector<Row> simulate(Parameters parameters, MPI_Comm communicator, const StopRequest &stop)
{
  keep_chosen_box(parameters, communicator);
  const std::vector<std::string> remarks = admit(parameters, communicator);
  const Resumption resumption(parameters, communicator);
  if (resumption.problem_has_changed)
    parameters.verification.reference = parameters::Verification::Reference::none;

  const OutputDirectory directory(parameters, communicator, resumption.checkpoint.has_value());
  try {
    directory.record(parameters);
    if (!resumption.report.empty())
      directory.log(resumption.report);
    for (const std::string &remark : remarks)
      directory.log(remark);
    return run_time_loop(parameters, resumption, directory, stop, communicator);
  } catch (const Stopped &stopped) {
    directory.log_quietly(stopped.what());
    throw;
  } catch (const CollectiveError &error) {
    directory.log_quietly(std::string("Error: ") + error.what());
    throw;
  }
}
} // namespace duofrac
