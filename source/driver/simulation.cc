#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/simulation.h>
#include <duofrac/driver/step_control.h>
#include <duofrac/output/recorder.h>
#include <duofrac/output/warnings.h>
#include <duofrac/physics/fracture_problem.h>

namespace duofrac
{
namespace
{
template <int dim>
std::vector<Row> run_time_loop(const Parameters &parameters, MPI_Comm communicator,
                               const OutputDirectory &directory)
{
  Stopwatch stopwatch;
  Recorder<dim> recorder(parameters, directory, stopwatch);
  FractureProblem<dim> problem(parameters, communicator, stopwatch);
  recorder.record_start(problem.medium(), problem.state());

  for (StepControl steps(parameters.time); !steps.is_finished();) {
    try {
      problem.advance_to(steps.target());
    } catch (const ConvergenceFailure &failure) {
      const std::string what =
          "The step to t = " + to_text(steps.target(), 9) + " failed: " + failure.what();
      if (!steps.shorten())
        throw RunError(what + ", and it cannot be shortened further. The results up to here "
                              "stand. Check that the fluid has somewhere to go, or try "
                              "Solver/Linear solver = direct.");
      directory.log(what + ". Trying half of it.");
      continue;
    }
    steps.accept();
    recorder.record_step(problem.medium(), problem.state(), problem.take_effort());
  }
  recorder.record_end();
  return recorder.statistics();
}
} // namespace

std::vector<Row> simulate(const Parameters &parameters, MPI_Comm communicator)
{
  check_reference_request(parameters);
  const OutputDirectory directory(parameters, communicator);
  try {
    for (const std::string &warning : find_warnings(parameters))
      directory.log(warning);
    return parameters.dimension == 2 ? run_time_loop<2>(parameters, communicator, directory)
                                     : run_time_loop<3>(parameters, communicator, directory);
  } catch (const std::exception &error) {
    directory.log_quietly(std::string("Error: ") + error.what());
    throw;
  }
}
} // namespace duofrac
