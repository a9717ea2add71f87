#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/changes.h>
#include <duofrac/driver/periods.h>

namespace duofrac
{
namespace
{
std::vector<Change> changes_after(const std::size_t period, const Parameters &p)
{
  const Parameters &next = period + 1 < p.earlier.size() ? p.earlier[period + 1] : p;
  return find_changes(StoredCase(p.earlier[period].entries), next.entries);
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

Schedule::Schedule(const Parameters &p, const InputCopies &copies, const double time)
{
  const std::vector<double> ends = p.input.period_ends();
  const auto needs_more = [&] {
    return cases.empty() || !has_reached(cases.back().time.end, p.time.end);
  };
  for (std::size_t k = 0; k < ends.size(); ++k) {
    Period period{ends[k], {}};
    for (const Change &change : changes_after(k, p))
      period.texts[change.path] = copies.text_of(change.path, change.before);
    const bool is_over = has_reached(time, ends[k]) && !has_reached(ends[k], p.time.end);
    (is_over ? past : future).push_back(period);
    if (!is_over && needs_more())
      cases.push_back(p.earlier[k]);
  }
  if (needs_more())
    cases.push_back(p);
}
} // namespace duofrac
