#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/base/vectors.h>
#include <duofrac/base/version.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/command_line.h>
#include <duofrac/driver/emergency_exit.h>
#include <duofrac/driver/simulation.h>
#include <duofrac/driver/study.h>
#include <duofrac/parameters/listing.h>

#include <csignal>
#include <cstdlib>
#include <iostream>

namespace duofrac
{
namespace
{
constexpr const char *usage = R"(duofrac simulates hydraulic fracture with a phase field.

  [mpirun -np N] duofrac CASE.prm [--set "Section/Name=value"]...
  duofrac --validate CASE.prm [--set ...]     check the case, and forecast its size and cost
  duofrac --print-parameters [prm|json|markdown]
  duofrac --help | --version

Exit status: 0 finished, 1 the run failed, 2 bad input or usage, 3 stopped on request.
)";

using Arguments = std::vector<std::string>;

[[noreturn]] void reject(const std::string &problem)
{
  throw InputError(problem + " See duofrac --help.");
}

std::string list_parameters(const Arguments &arguments)
{
  const std::string form = arguments.size() > 1 ? arguments[1] : "prm";
  if (arguments.size() > 2 || (form != "prm" && form != "json" && form != "markdown"))
    reject("--print-parameters takes one of prm, json and markdown.");
  const auto list = form == "prm" ? list_as_prm : form == "json" ? list_as_json : list_as_markdown;
  return list(Parameters::default_entries());
}

Input read_input(const Arguments &arguments)
{
  Arguments files, assignments;
  for (auto argument = arguments.begin(); argument != arguments.end(); ++argument)
    if (*argument == "--set") {
      if (++argument == arguments.end())
        reject("--set needs \"Section/Name=value\".");
      assignments.push_back(*argument);
    } else if (argument->rfind('-', 0) != 0)
      files.push_back(*argument);
    else if (*argument != "--validate")
      reject("There is no option " + *argument + ".");
  if (files.size() != 1)
    reject("Give one parameter file.");

  Input input;
  input.read_file(files.front());
  for (const std::string &assignment : assignments)
    input.assign(assignment);
  return input;
}

/// If Slurm and MPI share no interface, every task starts as a job of one rank. One of them would
/// then run the whole case, while the cores of the others stand idle.
void refuse_unconnected_tasks()
{
  const char *n_tasks = std::getenv("SLURM_STEP_NUM_TASKS");
  // The mpirun of Open MPI or MPICH may have been told to start one rank within a larger step.
  const bool is_under_mpirun =
      std::getenv("OMPI_COMM_WORLD_SIZE") || std::getenv("MPI_LOCALNRANKS");
  if (n_tasks && std::atoi(n_tasks) > 1 && !is_under_mpirun &&
      MPI::n_mpi_processes(MPI_COMM_WORLD) == 1)
    throw InputError("srun started " + std::string(n_tasks) +
                     " tasks, but MPI has not connected them. Use srun --mpi=pmix, or another type "
                     "from srun --mpi=list, or mpirun. If each task is to run a case of its own, "
                     "unset SLURM_STEP_NUM_TASKS.");
}

/// Returns what to print.
std::string execute(const Arguments &arguments)
{
  const auto has = [&](const char *option) {
    return std::count(arguments.begin(), arguments.end(), option) > 0;
  };
  if (has("--help") || has("-h"))
    return usage;
  if (has("--version"))
    return version() + "\n";
  if (!arguments.empty() && arguments.front() == "--print-parameters")
    return list_parameters(arguments);

  Input input;
  std::optional<Parameters> read;
  on_every_rank(MPI_COMM_WORLD, [&] {
    input = read_input(arguments);
    read = Parameters::read(input);
  });
  const Parameters &parameters = *read;
  if (has("--validate"))
    return validate(parameters, MPI_COMM_WORLD);
  refuse_unconnected_tasks();
  if (parameters.verification.n_levels > 1)
    study_convergence(input, MPI_COMM_WORLD);
  else
    simulate(parameters, MPI_COMM_WORLD);
  return "";
}
} // namespace

int run_command_line(int argc, char **argv)
{
  // deal.II also starts PETSc, which would take the options for its own and warn of them on stdout.
  int name_only = 1;
  const MPI::MPI_InitFinalize mpi(name_only, argv, 1);
  StopRequest::listen_for_signals();
  std::signal(SIGXFSZ, SIG_IGN); // a file size limit then fails a write, as a full disk does
  abort_job_on_uncaught_exception();

  const auto end_with = [](const int status, const std::string &text) {
    if (MPI::this_mpi_process(MPI_COMM_WORLD) == 0)
      (status == 0 ? std::cout : std::cerr) << text << std::flush;
    return status;
  };
  try {
    return end_with(0, execute({argv + 1, argv + argc}));
  } catch (const RunError &error) {
    return end_with(1, "Error: " + explain(error) + "\n");
  } catch (const InputError &error) {
    return end_with(2, "Error: " + explain(error) + "\n");
  } catch (const Stopped &stop) {
    return end_with(3, explain(stop) + "\n");
  }
}
} // namespace duofrac
