#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/admission.h>
#include <duofrac/driver/resumption.h>
#include <duofrac/driver/simulation.h>
#include <duofrac/driver/study.h>
#include <duofrac/output/directory.h>
#include <duofrac/verification/comparison.h>
#include <duofrac/verification/convergence.h>

namespace duofrac
{
namespace
{
/// Every size that limits the accuracy shrinks with the cells.
Parameters refined(Input input, const Parameters &first, const unsigned int level,
                   MPI_Comm communicator)
{
  const auto shrink = [&](const std::string &entry, const double value) {
    input.assign(entry + "=" + to_text(std::ldexp(value, 1 - static_cast<int>(level)), 17),
                 "level " + std::to_string(level));
  };
  shrink("Domain/Finest cell size", first.domain.finest_cell_size);
  if (first.domain.largest_cell_size)
    shrink("Domain/Largest cell size", *first.domain.largest_cell_size);
  shrink("Domain/Pore pressure resolution", first.domain.pore_pressure_resolution);
  shrink("Phase field/Length scale", first.phase_field.length_scale);
  shrink("Time/Time step", first.time.step);
  shrink("Time/First step", first.time.first_step);
  input.assign("Verification/Refinement levels=1");
  input.assign("Output directory=" +
               (first.output_directory / "levels" / std::to_string(level)).string());
  // The study may have stopped before it reached this level.
  if (level > 1 && first.checkpoints.resume == parameters::Checkpoints::Resume::required)
    input.assign("Checkpoints/Resume=auto");

  // The error of the graded cells goes as (h / grading^2)^(2/3), and is to halve too.
  // A level that goes on from a checkpoint keeps its own.
  if (level > 1) {
    auto entries = stored_entries(Parameters::read(input), communicator);
    entries.try_emplace("Domain/Grading",
                        to_text(first.domain.grading * std::exp2((level - 1) / 4.), 17));
    input.assign("Domain/Grading=" + entries["Domain/Grading"], "level " + std::to_string(level));
  }
  return Parameters::read(input);
}

/// Whether any level goes on from a checkpoint. Levels with different pasts cannot be compared.
bool resumes_study(const std::vector<Parameters> &cases, MPI_Comm communicator)
{
  bool resumes = false;
  for (const Parameters &level : cases) {
    const Resumption resumption(level, communicator);
    resumes |= resumption.checkpoint.has_value();
    for (const Change &change : resumption.changes)
      if (change.affects != Change::Affects::nothing)
        throw InputError(change.describe() +
                         " The levels of a study must share one case. Restore "
                         "the entry, or start anew with Checkpoints/Resume = false.");
  }
  return resumes;
}
} // namespace

std::vector<Row> study_convergence(const Input &input, MPI_Comm communicator)
{
  const Parameters first = Parameters::read(input);
  std::vector<Parameters> cases;
  for (unsigned int level = 1; level <= first.verification.n_levels; ++level)
    cases.push_back(refined(input, first, level, communicator));
  // A level that cannot run is refused before any other has.
  for (Parameters &level : cases) {
    keep_chosen_box(level, communicator);
    admit(level, communicator);
  }

  const OutputDirectory directory(first, communicator, resumes_study(cases, communicator));
  directory.record(first);
  const StopRequest stop(first.output_directory, communicator);
  std::vector<Level> levels;
  std::vector<Row> table;
  for (const Parameters &p : cases) {
    directory.log("\nLevel " + std::to_string(levels.size() + 1) + " of " +
                  std::to_string(cases.size()) + ": h = " + to_text(p.domain.finest_cell_size));
    levels.push_back({p.domain.finest_cell_size, p.phase_field.length_scale, p.time.step,
                      simulate(p, communicator, stop)});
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
