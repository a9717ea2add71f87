#pragma once

#include <duofrac/schedule/outline.h>

namespace duofrac::schedule
{
/// A time at which a step must end, because a rate or a load changes its course there.
struct Breakpoint
{
  double time;

  /// The shorter of that input's periods before and after. The response is followed on this scale.
  /// A smooth curve's period spans many of its breakpoints.
  double period;

  /// The change over the input's magnitude: 1 where a pump starts or stops, and less for a mild
  /// one.
  double abruptness;
};

/// Those after time 0. A smooth curve needs none where steps of the `longest_step` follow it.
std::vector<Breakpoint> find_breakpoints(const Outline &outline, double longest_step);

/// A load acts on a whole step with the value that it has at the step's end. So where it has its
/// new value at the time of a jump, a step must end just before that too. A rate needs no such
/// breakpoints, since it is integrated.
std::vector<Breakpoint> find_breakpoints_before_jumps(const Outline &outline, const OfTime &load,
                                                      double longest_step);

/// The start and end of each time in which a rate is positive, beyond the drift of a meter at rest.
std::vector<std::pair<double, double>> find_pumping(const Outline &outline);
} // namespace duofrac::schedule
