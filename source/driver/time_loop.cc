#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/checkpoints/stored_state.h>
#include <duofrac/driver/checkpointer.h>
#include <duofrac/driver/runaway.h>
#include <duofrac/driver/time_loop.h>
#include <duofrac/output/recorder.h>
#include <duofrac/physics/fracture_problem.h>
#include <duofrac/stepping/indicators.h>
#include <duofrac/stepping/step_control.h>

namespace duofrac
{
namespace
{
/// An entry that has changed at the checkpoint, such as a rate, is an abrupt change.
StepControl starting_steps(const Parameters &parameters, const Resumption &resumption)
{
  if (!resumption.checkpoint)
    return {parameters.time, is_transient(parameters)};
  const Manifest &manifest = resumption.checkpoint->manifest;
  const bool has_changed = !affecting(Change::Affects::problem, resumption.changes).empty();
  return {parameters.time, is_transient(parameters), manifest.number("time"),
          has_changed ? std::nullopt : StepControl::Pace::from_numbers(manifest.numbers("pace"))};
}

ErrorEstimate starting_estimate(const Resumption &resumption)
{
  return resumption.checkpoint
             ? ErrorEstimate::from_numbers(resumption.checkpoint->manifest.numbers("indicators"))
             : ErrorEstimate();
}

template <int dim>
class TimeLoop
{
public:
  TimeLoop(const Parameters &parameters, const Resumption &resumption,
           const OutputDirectory &directory, const StopRequest &stop, MPI_Comm communicator)
      : parameters(parameters),
        resumption(resumption),
        directory(directory),
        runaway_guard(parameters, communicator),
        recorder(parameters, directory, stopwatch),
        problem(parameters, communicator, stopwatch, starting_state(resumption)),
        mesh_store(problem.medium().mesh),
        steps(starting_steps(parameters, resumption)),
        estimate(starting_estimate(resumption)),
        checkpointer(parameters, recorder.statistics(), resumption.checkpoint, stop, stopwatch,
                     communicator)
  {
  }

  std::vector<Row> run()
  {
    start();
    try {
      while (!steps.is_finished()) {
        checkpointer.attend();
        if (try_step())
          judge_step();
      }
    } catch (const Stopped &) {
      recorder.record_break();
      throw;
    } catch (const InputError &error) {
      recorder.record_break();
      throw InputError(explain(error) + "\n" + checkpointer.rescue());
    } catch (const RunError &error) {
      recorder.record_break();
      throw RunError(explain(error) + "\n" + checkpointer.rescue());
    }
    checkpointer.save();
    recorder.record_end();
    return recorder.statistics();
  }

private:
  static typename FractureProblem<dim>::Start starting_state(const Resumption &resumption)
  {
    if (!resumption.checkpoint)
      return make_initial_state<dim>;
    return [&](const Parameters &parameters, Mesh<dim> &mesh) {
      return restore_state(*resumption.checkpoint, parameters, mesh);
    };
  }

  void start()
  {
    if (resumption.checkpoint)
      recorder.resume(problem.medium(), problem.state(), resumption.checkpoint->statistics);
    else
      recorder.record_start(problem.medium(), problem.state());
    checkpointer.hold(copy_state());
  }

  /// Shortens the step if it fails.
  bool try_step()
  {
    try {
      problem.solve_step(steps.target(), [&] {
        checkpointer.attend();
        runaway_guard.check(problem.medium(), problem.iterate());
        runaway_guard.check_jump(problem.medium(), problem.state(), problem.iterate());
      });
    } catch (const ConvergenceFailure &failure) {
      runaway_guard.check_failure(problem.medium(), problem.state(), problem.iterate());
      const std::string what =
          "The step to t = " + to_text(steps.target(), 9) + " failed: " + failure.what();
      if (!steps.shorten())
        throw RunError(
            what +
            ", and it cannot be shortened further. The results up to here "
            "stand. Check the input at that time and that the fluid has somewhere to go, or try "
            "Solver/Linear solver = direct.");
      directory.log(what + ". Trying half of it.");
      return false;
    }
    return true;
  }

  /// Keeps the step, unless its error is too large.
  void judge_step()
  {
    const double time = steps.target();
    std::vector<Indicator> indicators;
    if (is_transient(parameters) && parameters.time.controls_error())
      indicators = measure_indicators(problem.medium(), problem.iterate());
    const std::optional<double> error = estimate.of_step(time, indicators);
    if (!steps.tolerates(error))
      return;
    problem.accept_step();
    estimate.add_step(time, indicators);
    if (steps.accept(error, problem.tip_advance()))
      record_step();
  }

  /// The copy refuses a NaN before it is recorded, and is held only once all is recorded.
  void record_step()
  {
    CheckpointData copy = copy_state();
    recorder.record_step(problem.medium(), problem.state(), problem.take_effort());
    checkpointer.hold(std::move(copy));
  }

  CheckpointData copy_state()
  {
    const Stopwatch::Lap lap(stopwatch, "checkpoints");
    CheckpointData data = store_state(mesh_store, problem.state());
    resumption.pass_on(parameters, data.manifest);
    data.manifest.set_numbers("pace", steps.pace().to_numbers());
    data.manifest.set_numbers("indicators", estimate.to_numbers());
    return data;
  }

  const Parameters &parameters;
  const Resumption &resumption;
  const OutputDirectory &directory;
  RunawayGuard runaway_guard;
  Stopwatch stopwatch;
  Recorder<dim> recorder;
  FractureProblem<dim> problem;
  MeshStore<dim> mesh_store;
  StepControl steps;
  ErrorEstimate estimate;
  Checkpointer checkpointer;
};
} // namespace

std::vector<Row> run_time_loop(const Parameters &parameters, const Resumption &resumption,
                               const OutputDirectory &directory, const StopRequest &stop,
                               MPI_Comm communicator)
{
  return parameters.dimension == 2
             ? TimeLoop<2>(parameters, resumption, directory, stop, communicator).run()
             : TimeLoop<3>(parameters, resumption, directory, stop, communicator).run();
}
} // namespace duofrac
