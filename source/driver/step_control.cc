#include <duofrac/driver/step_control.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
StepControl::StepControl(const parameters::Time &time)
    : time(time), stride(ticks_per_step * std::lround(time.first_step / time.step))
{
}

StepControl::StepControl(const parameters::Time &time, const double start, const Pace pace)
    : StepControl(time)
{
  if (start == 0)
    return;
  now = start;
  ticks = std::llround(start / time.step * ticks_per_step);
  stride = ticks_per_step >> pace.halvings;
  substep_halvings = pace.substep_halvings;
  mean_advance = pace.tip_advance;
}

StepControl::Pace StepControl::pace() const
{
  const unsigned int of_step = stride < ticks_per_step ? std::ilogb(ticks_per_step / stride) : 0;
  return {of_step, substep_halvings, mean_advance};
}

std::uint64_t StepControl::substride() const
{
  return substep_halvings > 0 ? std::min(stride, ticks_per_step >> substep_halvings) : stride;
}

double StepControl::time_at(const std::uint64_t tick) const
{
  const double t = time.step * tick / ticks_per_step;
  return has_reached_end(t) ? time.end : t;
}

bool StepControl::accept(const double tip_advance)
{
  now = target();
  ticks = target_tick();
  follow_tip(tip_advance);
  if (ticks % stride != 0)
    return is_finished();
  stride = std::min(ticks % (2 * stride) == 0 ? 2 * stride : stride, ticks_per_step);
  return true;
}

/// A substep that went too far is not redone: the crack holds the right volume, so its tip waits.
void StepControl::follow_tip(const double advance)
{
  constexpr unsigned int most_halvings = 8;

  // A tip that jumps from cell to cell does so in a step of any length, so the mean decides.
  mean_advance = 0.6 * mean_advance + 0.4 * advance;
  for (; mean_advance > time.tip_advance && substep_halvings < most_halvings; ++substep_halvings)
    mean_advance /= 2;
  if (mean_advance < 0.4 * time.tip_advance && substep_halvings > 0 &&
      ticks % (2 * ticks_per_step >> substep_halvings) == 0) {
    --substep_halvings;
    mean_advance *= 2;
  }
}

bool StepControl::shorten()
{
  // The last step may be shorter than its stride.
  for (const double failed = target(); stride > 1;) {
    stride = std::min(substride() / 2, ticks_per_step);
    if (target() < failed)
      return true;
  }
  return false;
}
} // namespace duofrac
