#include <duofrac/schedule/rounding.h>
#include <duofrac/schedule/sign_changes.h>

#include <boost/math/special_functions/sign.hpp>

namespace duofrac::schedule
{
namespace
{
using boost::math::sign;

/// The first time at which the sign is no longer that at `early`.
double bisect_sign(const OfTime &function, double early, double late)
{
  const int first_sign = sign(function(early));
  for (double middle = (early + late) / 2; early < middle && middle < late;
       middle = (early + late) / 2)
    (sign(function(middle)) == first_sign ? early : late) = middle;
  return function(early) == 0 ? early : late;
}

void add_sign_changes(const OfTime &function, const std::vector<double> &samples,
                      std::vector<double> &changes)
{
  int last_sign = sign(function(samples.front()));
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const int next_sign = sign(function(samples[i]));
    if (next_sign != last_sign)
      changes.push_back(bisect_sign(function, samples[i - 1], samples[i]));
    last_sign = next_sign;
  }
}
} // namespace

std::vector<double> find_sign_changes(const std::vector<OfTime> &functions,
                                      std::vector<double> samples)
{
  // In abs(t - 100) < 1, the comparison may change twice between two samples. The change of the
  // inner function lies between the two, so a second pass finds them.
  std::vector<double> changes;
  for (unsigned int pass = 0; pass < 2; ++pass) {
    samples.insert(samples.end(), changes.begin(), changes.end());
    sort_and_merge(samples);
    changes.clear();
    for (const OfTime &function : functions)
      add_sign_changes(function, samples, changes);
  }
  sort_and_merge(changes);
  return changes;
}
} // namespace duofrac::schedule
