#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/changes.h>
#include <duofrac/driver/periods.h>

#include <cmath>

namespace duofrac
{
namespace
{
std::vector<Change> changes_after(const std::size_t period, const Parameters &p)
{
  const Parameters &next = period + 1 < p.earlier.size() ? p.earlier[period + 1] : p;
  return find_changes(StoredCase(p.earlier[period].entries), next.entries);
}

/// The entries that change after a period, and those that it sets to the value that follows.
EntryTexts own_entries(const std::size_t period, const Parameters &p, const InputCopies &copies)
{
  EntryTexts texts;
  for (const Change &change : changes_after(period, p))
    texts[change.path] = copies.text_of(change.path, change.before);
  const auto origin_in = [](const Input &input, const Entry &entry) {
    const auto found = input.settings().find(normalized(entry.path()));
    return found == input.settings().end() ? "" : found->second.origin;
  };
  const double end = p.input.period_ends()[period];
  const Input within = p.input.until(end), after = p.input.until(std::nextafter(end, 2 * end));
  for (const Entry &entry : p.earlier[period].entries)
    if (origin_in(within, entry) != origin_in(after, entry))
      texts[entry.path()] = copies.text_of(entry.path(), entry.text);
  return texts;
}
} // namespace

void check_periods(const Parameters &p)
{
  using Affects = Change::Affects;
  for (std::size_t k = 0; k < p.earlier.size(); ++k)
    for (const Change &change : changes_after(k, p)) {
      const std::string place = "subsection Until " + to_text(p.input.period_ends()[k], 12);
      if (change.affects == Affects::state || change.affects == Affects::nothing)
        throw InputError(change.path + ": cannot change during a run. Take it out of " + place +
                         ".");
      if (change.affects == Affects::problem &&
          p.verification.reference == parameters::Verification::Reference::required)
        throw InputError("Verification/Reference solution: none describes a case that changes "
                         "after " +
                         place + ". Set it to auto.");
    }
}

Periods::Periods(const Parameters &p, const InputCopies &copies, const double time)
{
  const std::vector<double> ends = p.input.period_ends();
  const auto needs_more = [&] {
    return cases.empty() || !has_reached(cases.back().time.end, p.time.end);
  };
  for (std::size_t k = 0; k < ends.size(); ++k) {
    const Period period{ends[k], own_entries(k, p, copies)};
    const bool is_over = has_reached(time, ends[k]) && !has_reached(ends[k], p.time.end);
    (is_over ? past : future).push_back(period);
    if (!is_over && needs_more())
      cases.push_back(p.earlier[k]);
  }
  if (needs_more())
    cases.push_back(p);
}
} // namespace duofrac
