#include <duofrac/driver/step_control.h>

namespace duofrac
{
double StepControl::time_at(const std::uint64_t tick) const
{
  const double t = time.step * tick / ticks_per_step;
  return t > time.end * (1 - 1e-12) ? time.end : t;
}

void StepControl::accept()
{
  ticks += stride;
  if (stride < ticks_per_step && ticks % (2 * stride) == 0)
    stride *= 2;
}

bool StepControl::shorten()
{
  // The last step may be shorter than its stride.
  for (const double failed = target(); stride > 1;) {
    stride /= 2;
    if (target() < failed)
      return true;
  }
  return false;
}
} // namespace duofrac
