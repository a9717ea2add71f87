#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/resumption.h>

#include <algorithm>

namespace duofrac
{
namespace
{
using Affects = Change::Affects;

bool is_same_time(const double a, const double b)
{
  return has_reached(a, b) && has_reached(b, a);
}

void refuse(const std::vector<Change> &changes, const std::string &reason)
{
  std::string lines;
  for (const Change &change : changes)
    lines += change.describe() + "\n";
  if (!changes.empty())
    throw InputError(lines + reason);
}

void check_continuation(const Resumption &resumption, const Parameters &parameters)
{
  refuse(affecting(Affects::state, resumption.edits),
         "That cannot change during a run. Restore it, or start anew with Checkpoints/Resume = "
         "false.");
  const double time = resumption.checkpoint->time();
  if (!has_reached(parameters.time.end, time))
    throw InputError(
        "Time/End time: lies before the checkpoint, which is at t = " + to_text(time, 12) +
        ". Raise it, or start anew with Checkpoints/Resume = false.");

  // An earlier end time may end a run where it stands.
  std::vector<Change> idle;
  for (const Change &change : affecting(Affects::details, resumption.edits))
    if (has_reached(time, parameters.time.end) && change.path != "Time/End time")
      idle.push_back(change);
  refuse(idle, "The run in " + parameters.output_directory.string() +
                   " is finished, so its results would not be those of this input. Start anew with "
                   "Checkpoints/Resume = false or in another Output directory. To go on from t = " +
                   to_text(time, 12) + " with the change, raise Time/End time.");

  if (resumption.history.problem_has_changed &&
      parameters.verification.reference == parameters::Verification::Reference::required)
    throw InputError("Verification/Reference solution: none describes a case that changes when it "
                     "is resumed. Set it to auto.");
}

/// Adds the period that ends at the checkpoint, with the old values of the entries that change.
void close_period(const double time, const std::vector<Change> &changes, History &history)
{
  if (history.periods.empty() || !is_same_time(history.periods.back().end, time))
    history.periods.push_back({time, {}});
  for (const Change &change : changes) {
    const auto copied = history.with_copies.find(change.path);
    const bool has_copy = copied != history.with_copies.end();
    history.periods.back().texts.try_emplace(change.path,
                                             has_copy ? copied->second : change.before);
    history.is_incomplete |= !has_copy && change.before == change.after; // a table was edited
    history.problem_has_changed |= change.affects == Affects::problem;
  }
}

/// What the input says of a period that is over must be what was run. `present` has all entries.
void check_past(const Period &claim, const History &history, EntryTexts present)
{
  bool has_ended = false;
  for (auto period = history.periods.rbegin();
       period != history.periods.rend() && has_reached(period->end, claim.end); ++period) {
    for (const auto &[path, text] : period->texts)
      present[path] = text;
    has_ended = is_same_time(period->end, claim.end);
  }
  const auto is_untrue = [&](const auto &item) {
    return !have_same_value(item.second, present.at(item.first));
  };
  const auto untrue = std::find_if(claim.texts.begin(), claim.texts.end(), is_untrue);
  if (!has_ended || untrue != claim.texts.end())
    throw InputError("subsection Until " + to_text(claim.end, 12) +
                     ": the run is past that time, and " +
                     (has_ended ? "had another " + untrue->first : "nothing changed there") +
                     ". Restore the subsection, or start anew with Checkpoints/Resume = false.");
}

std::string describe_continuation(const Checkpoint &checkpoint, const std::vector<Change> &changes,
                                  const History &history)
{
  std::vector<std::string> lines{"Resuming from " + checkpoint.folder.string() + ": step " +
                                 std::to_string(checkpoint.statistics.size()) +
                                 ", t = " + to_text(checkpoint.time(), 9)};
  for (const Change &change : changes)
    if (change.path.rfind("Checkpoints/", 0) != 0)
      lines.push_back("  " + change.describe());
  if (history.problem_has_changed)
    lines.emplace_back("The case has changed since t = 0, so no reference solution is compared.");
  if (history.is_incomplete)
    lines.emplace_back("Warning: the release that began this run did not keep all earlier values, "
                       "so parameters.prm does not repeat it. Keep log.txt, which names them.");
  return join(lines, "\n");
}
} // namespace

Resumption::Resumption(const Periods &periods, const InputCopies &copies,
                       std::optional<Checkpoint> start)
    : checkpoint(std::move(start))
{
  const Parameters &parameters = periods.cases.front();
  if (checkpoint) {
    const StoredCase stored(checkpoint->manifest);
    history = stored.history;
    changes = find_changes(stored, parameters.entries);
    const std::vector<Change> recorded = affecting(Affects::details, changes);
    const bool ends_period =
        !periods.past.empty() && is_same_time(periods.past.back().end, checkpoint->time());
    if (ends_period || !recorded.empty())
      close_period(checkpoint->time(), recorded, history);
    for (const Change &change : changes)
      if (!ends_period || periods.past.back().texts.count(change.path) == 0)
        edits.push_back(change);
    check_continuation(*this, parameters);

    EntryTexts present;
    for (const Entry &entry : parameters.entries)
      present[entry.path()] = copies.text_of(entry.path(), entry.text);
    for (const Period &claim : periods.past)
      check_past(claim, history, present);
    report = describe_continuation(*checkpoint, changes, history);
  }
  copies.enter_in(history, parameters.entries);
}

void Resumption::pass_on(const Parameters &parameters, Manifest &manifest) const
{
  StoredCase(parameters.entries, history).write(manifest);
}
} // namespace duofrac
