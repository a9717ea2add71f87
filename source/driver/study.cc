#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/kept_box.h>
#include <duofrac/driver/run_directory.h>
#include <duofrac/driver/run_plan.h>
#include <duofrac/driver/study.h>
#include <duofrac/verification/comparison.h>
#include <duofrac/verification/convergence.h>

namespace duofrac
{
namespace
{
/// A level before it is read, and the checkpoint that it would go on from.
struct LevelInput
{
  bool is_finished(const Parameters &first) const
  {
    return checkpoint && has_reached(checkpoint->time(), first.time.end);
  }

  /// Gives an entry the value that it has in the checkpoint.
  void keep(const std::string &path)
  {
    input.assign(path + "=" + StoredCase(checkpoint->manifest).values.at(path).text,
                 checkpoint->folder.string());
  }

  Input input;
  std::optional<Checkpoint> checkpoint;
};

std::optional<Checkpoint> checkpoint_of_level(Parameters study, const unsigned int level,
                                              MPI_Comm communicator)
{
  study.output_directory /= "levels/" + std::to_string(level);
  const auto checkpoint = checkpoint_to_resume(study, communicator);
  return checkpoint && checkpoint->time() > 0 ? checkpoint : std::nullopt;
}

/// Every size that limits the accuracy shrinks with the cells.
void refine(const Parameters &first, const unsigned int level, LevelInput &result)
{
  const auto assign = [&](const std::string &entry, const std::string &text) {
    result.input.assign(entry + "=" + text, "level " + std::to_string(level));
  };
  const auto shrink = [&](const std::string &entry, const double value) {
    assign(entry, to_text(std::ldexp(value, 1 - static_cast<int>(level)), 17));
  };
  const auto shrink_steps = [&](const std::string &period, const parameters::Time &time) {
    shrink(period + "Time/Time step", time.step);
    shrink(period + "Time/First step", time.first_step);
    // The error of one step goes as the square of its length.
    if (time.controls_error())
      shrink(period + "Time/Tolerance", std::ldexp(time.tolerance, 1 - static_cast<int>(level)));
  };
  shrink("Domain/Finest cell size", first.domain.finest_cell_size);
  if (first.domain.largest_cell_size)
    shrink("Domain/Largest cell size", *first.domain.largest_cell_size);
  shrink("Domain/Pore pressure resolution", first.domain.pore_pressure_resolution);
  shrink("Phase field/Length scale", first.phase_field.length_scale);
  shrink_steps("", first.time);
  for (std::size_t k = 0; k < first.earlier.size(); ++k)
    shrink_steps("Until " + to_text(first.input.period_ends()[k], 17) + "/", first.earlier[k].time);
  assign("Verification/Refinement levels", "1");
  assign("Output directory", (first.output_directory / "levels" / std::to_string(level)).string());
  if (level == 1)
    return;

  // The study may have stopped before it reached this level.
  if (first.checkpoints.resume == parameters::Checkpoints::Resume::required)
    assign("Checkpoints/Resume", "auto");
  // The error of the graded cells goes as (h / grading^2)^(2/3), and is to halve too.
  assign("Domain/Grading", to_text(first.domain.grading * std::exp2((level - 1) / 4.), 17));
  if (result.checkpoint)
    result.keep("Domain/Grading");
  if (result.checkpoint && first.earlier.empty())
    result.keep("Time/Tolerance");
}

/// Another solver or another probe is for the levels that have steps left.
void keep_details(LevelInput &level)
{
  for (const Change &change :
       find_changes(StoredCase(level.checkpoint->manifest), Parameters::read(level.input).entries))
    if (change.affects == Change::Affects::details && change.path != "Time/End time")
      level.keep(change.path);
}

/// A level that cannot run is refused before any other has.
std::vector<RunPlan> plan_levels(const Parameters &given, const Parameters &first,
                                 MPI_Comm communicator)
{
  std::vector<LevelInput> levels;
  for (unsigned int number = 1; number <= first.verification.n_levels; ++number) {
    const auto checkpoint = checkpoint_of_level(first, number, communicator);
    levels.push_back({checkpoint ? input_with_box(given, checkpoint) : first.input, checkpoint});
    refine(first, number, levels.back());
  }
  const auto is_finished = [&](const LevelInput &level) { return level.is_finished(first); };
  const bool has_steps_left = !std::all_of(levels.begin(), levels.end(), is_finished);

  std::vector<RunPlan> plans;
  for (LevelInput &level : levels) {
    if (has_steps_left && is_finished(level))
      keep_details(level);
    plans.push_back(RunPlan::make(Parameters::read(level.input), communicator));
    // Levels with different pasts cannot be compared.
    for (const Change &change :
         affecting(Change::Affects::time_steps, plans.back().resumption.edits))
      throw InputError(change.describe() +
                       " The levels of a study must share one case. Restore "
                       "the entry, or start anew with Checkpoints/Resume = false.");
  }
  return plans;
}

/// The first level has the study's own sizes, so its history is that of the study.
OutputDirectory open_study(const Parameters &first, const std::vector<RunPlan> &plans,
                           MPI_Comm communicator)
{
  RunStart start = RunStart::anew;
  for (const RunPlan &plan : plans)
    start = std::max(start, start_of(plan.resumption));
  const Record record(first, plans.front().copies, plans.front().whole_history(), communicator);
  return open_run_directory(record, start, study_writes, communicator);
}
} // namespace

std::vector<Row> study_convergence(const Input &input, MPI_Comm communicator)
{
  const Parameters given = Parameters::read(input);
  const auto start = checkpoint_of_level(given, 1, communicator);
  // To the levels a chosen box is like the user's own, so what only it calls for is done here.
  std::vector<std::string> remarks;
  if (!start && given.domain.is_automatic)
    remarks = admit(given, communicator);
  const Parameters first = Parameters::read(input_with_box(given, start));
  const std::vector<RunPlan> plans = plan_levels(given, first, communicator);

  const OutputDirectory directory = open_study(first, plans, communicator);
  if (const auto warning = find_outgrown_box(given, first))
    remarks.push_back(*warning);
  for (const std::string &remark : remarks)
    directory.log(remark);
  const StopRequest stop(first.output_directory, communicator);
  std::vector<Level> levels;
  std::vector<Row> table;
  for (const RunPlan &plan : plans) {
    const Parameters &p = plan.parameters;
    directory.log("\nLevel " + std::to_string(levels.size() + 1) + " of " +
                  std::to_string(plans.size()) + ": h = " + to_text(p.domain.finest_cell_size));
    levels.push_back({p.domain.finest_cell_size, p.phase_field.length_scale, p.time.step,
                      plan.carry_out(stop, communicator)});
    if (levels.size() > 1) {
      table = tabulate_convergence(levels);
      on_first_rank(communicator, [&] { write_csv(directory / "convergence.csv", table); });
    }
  }

  const bool has_reference = std::none_of(levels.begin(), levels.end(), [](const Level &level) {
    return compared_quantities(level.statistics.back()).empty();
  });
  directory.log(std::string("\nMean error over the last 40% of the run (and its order), against ") +
                (has_reference ? "the sharp crack" : "Richardson's extrapolation") + ":\n" +
                describe_convergence(table));
  return table;
}
} // namespace duofrac
