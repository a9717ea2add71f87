#include <duofrac/base/errors.h>
#include <duofrac/checkpoints/stored_mesh.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/kept_box.h>
#include <duofrac/driver/run_directory.h>
#include <duofrac/driver/run_plan.h>
#include <duofrac/driver/time_loop.h>

namespace duofrac
{
namespace
{
using Resume = parameters::Checkpoints::Resume;

/// What Checkpoints/Resume asks for.
std::optional<Checkpoint> find_start(const Parameters &p, std::vector<std::string> &remarks,
                                     MPI_Comm communicator)
{
  if (p.checkpoints.resume == Resume::never)
    return std::nullopt;
  std::string damaged;
  std::optional<Checkpoint> checkpoint = find_checkpoint(p.output_directory, damaged, communicator);
  damaged = MPI::broadcast(communicator, damaged);
  const std::string none = p.output_directory.string() + " has no sound checkpoint. ";
  if (!checkpoint && p.checkpoints.resume == Resume::required)
    throw InputError(damaged + "Checkpoints/Resume: " + none +
                     "Check the Output directory, or set Resume to auto to start from t = 0.");
  if (!damaged.empty())
    remarks.push_back(damaged.substr(0, damaged.size() - 1));
  if (!checkpoint)
    remarks.push_back(none + "Starting from t = 0.");

  // The state at time 0 rests on the entries, and costs nothing to make again.
  const Parameters &first = p.earlier.empty() ? p : p.earlier.front();
  if (checkpoint && checkpoint->time() == 0 &&
      !affecting(Change::Affects::details,
                 find_changes(StoredCase(checkpoint->manifest), first.entries))
           .empty()) {
    remarks.emplace_back("The case has changed, and had taken no step. Starting from t = 0.");
    return std::nullopt;
  }
  return checkpoint;
}

std::vector<Row> run_period(Parameters parameters, const Resumption &resumption,
                            const OutputDirectory &directory, const StopRequest &stop,
                            MPI_Comm communicator)
{
  if (!resumption.report.empty())
    directory.log(resumption.report);
  if (resumption.history.problem_has_changed)
    parameters.verification.reference = parameters::Verification::Reference::none;
  return run_time_loop(parameters, resumption, directory, stop, communicator);
}

std::vector<Row> run_periods(const RunPlan &plan, const OutputDirectory &directory,
                             const StopRequest &stop, MPI_Comm communicator)
{
  Periods periods = plan.periods;
  std::vector<Row> rows =
      run_period(periods.cases.front(), plan.resumption, directory, stop, communicator);
  while (periods.cases.size() > 1) {
    const double time = periods.cases.front().time.end;
    std::string damaged;
    const auto start = find_checkpoint(plan.parameters.output_directory, damaged, communicator);
    if (!start || !has_reached(start->time(), time))
      throw RunError(damaged + "The checkpoint that was just written cannot be read. Check the "
                               "disk, and go on with Checkpoints/Resume = auto.");
    periods = Periods(plan.parameters, plan.copies, time);
    directory.log("");
    rows = run_period(periods.cases.front(), Resumption(periods, plan.copies, start), directory,
                      stop, communicator);
  }
  return rows;
}
} // namespace

RunPlan RunPlan::make(const Parameters &given, MPI_Comm communicator)
{
  std::vector<std::string> remarks;
  const std::optional<Checkpoint> start = find_start(given, remarks, communicator);
  Parameters parameters = given;
  if (start && given.domain.is_automatic)
    on_every_rank(communicator,
                  [&] { parameters = Parameters::read(input_with_box(given, start)); });
  for (const std::string &remark : admit(parameters, communicator))
    remarks.push_back(remark);
  if (const auto warning = find_outgrown_box(given, parameters))
    remarks.push_back(*warning);

  if (start)
    restore_anchor(*start, parameters);
  InputCopies copies(parameters, communicator);
  Periods periods(parameters, copies, start ? start->time() : 0);
  Resumption resumption(periods, copies, start);
  if (start && parameters.domain.mesh_file)
    check_mesh_file(*start, parameters, communicator);
  return {std::move(parameters), std::move(copies), std::move(periods), std::move(resumption),
          std::move(remarks)};
}

History RunPlan::whole_history() const
{
  History history = resumption.history;
  history.periods.insert(history.periods.end(), periods.future.begin(), periods.future.end());
  return history;
}

std::vector<Row> RunPlan::carry_out(const StopRequest &stop, MPI_Comm communicator) const
{
  const OutputDirectory directory =
      open_run_directory(Record(parameters, copies, whole_history(), communicator),
                         start_of(resumption), run_writes, communicator);
  try {
    for (const std::string &remark : remarks)
      directory.log(remark);
    return run_periods(*this, directory, stop, communicator);
  } catch (const Stopped &stopped) {
    directory.log_quietly(stopped.what());
    throw;
  } catch (const CollectiveError &error) {
    directory.log_quietly(std::string("Error: ") + error.what());
    throw;
  }
}

std::optional<Checkpoint> checkpoint_to_resume(const Parameters &parameters, MPI_Comm communicator)
{
  std::string ignored_remarks;
  if (parameters.checkpoints.resume == Resume::never)
    return std::nullopt;
  return find_checkpoint(parameters.output_directory, ignored_remarks, communicator);
}
} // namespace duofrac
