#include <duofrac/driver/step_control.h>

namespace duofrac
{
StepControl::StepControl(const parameters::Time &time)
    : time(time), stride(ticks_per_step * std::lround(time.first_step / time.step))
{
}

double StepControl::time_at(const std::uint64_t tick) const
{
  const double t = time.step * tick / ticks_per_step;
  return t > time.end * (1 - 1e-12) ? time.end : t;
}

void StepControl::accept()
{
  ticks += stride;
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
