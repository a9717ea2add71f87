#include <duofrac/driver/step_control.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
StepControl::StepControl(const parameters::Time &time)
    : time(time), stride(ticks_per_step * std::lround(time.first_step / time.step))
{
}

StepControl::StepControl(const parameters::Time &time, const double start,
                         const unsigned int halvings)
    : StepControl(time)
{
  if (start == 0)
    return;
  now = start;
  ticks = std::llround(start / time.step * ticks_per_step);
  stride = ticks_per_step >> halvings;
}

unsigned int StepControl::halvings() const
{
  return stride < ticks_per_step ? std::ilogb(ticks_per_step / stride) : 0;
}

double StepControl::time_at(const std::uint64_t tick) const
{
  const double t = time.step * tick / ticks_per_step;
  return has_reached_end(t) ? time.end : t;
}

void StepControl::accept()
{
  now = target();
  ticks = target_tick();
  stride = std::min(ticks % (2 * stride) == 0 ? 2 * stride : stride, ticks_per_step);
}

bool StepControl::shorten()
{
  // The last step may be shorter than its stride.
  for (const double failed = target(); stride > 1;) {
    stride = std::min(stride / 2, ticks_per_step);
    if (target() < failed)
      return true;
  }
  return false;
}
} // namespace duofrac
