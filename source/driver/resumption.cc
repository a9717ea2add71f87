#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/resumption.h>
#include <duofrac/parameters/parsers.h>

#include <algorithm>

namespace duofrac
{
namespace
{
void refuse_another_state(const std::vector<Change> &changes)
{
  std::string refused;
  for (const Change &change : changes)
    if (change.affects == Change::Affects::state)
      refused += change.describe() + "\n";
  if (!refused.empty())
    throw InputError(refused + "That cannot change during a run. Restore it, or start anew with "
                               "Checkpoints/Resume = false.");
}

void check_continuation(const Resumption &resumption, const Parameters &parameters)
{
  refuse_another_state(resumption.changes);
  const double time = resumption.checkpoint->manifest.number("time");
  if (parameters.time.end < time * (1 - 1e-12))
    throw InputError(
        "Time/End time: lies before the checkpoint, which is at t = " + to_text(time, 12) +
        ". Raise it, or start anew with Checkpoints/Resume = false.");
  if (resumption.problem_has_changed &&
      parameters.verification.reference == parameters::Verification::Reference::required)
    throw InputError("Verification/Reference solution: none describes a case that changes when it "
                     "is resumed. Set it to auto.");
}

std::string describe_continuation(const Resumption &resumption)
{
  const Checkpoint &checkpoint = *resumption.checkpoint;
  std::vector<std::string> lines{"Resuming from " + checkpoint.folder.string() + ": step " +
                                 std::to_string(checkpoint.statistics.size()) +
                                 ", t = " + to_text(checkpoint.manifest.number("time"), 9)};
  for (const Change &change : resumption.changes)
    if (change.path.rfind("Checkpoints/", 0) != 0)
      lines.push_back("  " + change.describe());
  if (resumption.problem_has_changed)
    lines.emplace_back("The case has changed since t = 0, so no reference solution is compared.");
  return join(lines, "\n");
}
} // namespace

Resumption::Resumption(const Parameters &parameters, MPI_Comm communicator)
{
  using Resume = parameters::Checkpoints::Resume;
  if (parameters.checkpoints.resume == Resume::never)
    return;
  checkpoint = find_checkpoint(parameters.output_directory, report, communicator);
  if (!checkpoint) {
    const std::string none = parameters.output_directory.string() + " has no sound checkpoint. ";
    if (parameters.checkpoints.resume == Resume::required)
      throw InputError(report + "Checkpoints/Resume: " + none +
                       "Check the Output directory, or set Resume to auto to start from t = 0.");
    report += none + "Starting from t = 0.";
    return;
  }

  changes = find_changes(checkpoint->manifest, parameters.entries);
  const bool changes_problem =
      std::any_of(changes.begin(), changes.end(),
                  [](const Change &change) { return change.affects == Change::Affects::problem; });
  problem_has_changed = checkpoint->manifest.number("problem has changed") != 0 ||
                        (changes_problem && !checkpoint->statistics.empty());
  check_continuation(*this, parameters);
  report += describe_continuation(*this);
}

void Resumption::pass_on(const Parameters &parameters, Manifest &manifest) const
{
  store_entries(parameters.entries, manifest);
  manifest.set_number("problem has changed", problem_has_changed ? 1 : 0);
}

std::map<std::string, std::string> stored_entries(const Parameters &parameters,
                                                  MPI_Comm communicator)
{
  std::map<std::string, std::string> texts;
  if (parameters.checkpoints.resume == parameters::Checkpoints::Resume::never)
    return texts;
  std::string ignored_remarks;
  if (const auto checkpoint =
          find_checkpoint(parameters.output_directory, ignored_remarks, communicator))
    for (const Entry &entry : parameters.entries)
      texts[entry.path()] = stored_text(checkpoint->manifest, entry);
  return texts;
}

void keep_chosen_box(Parameters &parameters, MPI_Comm communicator)
{
  parameters::Domain &domain = parameters.domain;
  if (!domain.is_automatic)
    return;
  auto stored = stored_entries(parameters, communicator);
  const std::map<std::string, parameters::Coordinates *> corners{
      {"Domain/Lower corner", &domain.lower_corner}, {"Domain/Upper corner", &domain.upper_corner}};
  for (Entry &entry : parameters.entries) {
    const auto corner = corners.find(entry.path());
    const std::string before = stored[entry.path()];
    if (corner == corners.end() || split(before, ',').size() != parameters.dimension)
      continue;
    entry.text = before;
    *corner->second = as::numbers(parameters.dimension)(before, entry.path());
  }
}
} // namespace duofrac
