#pragma once

#include <duofrac/parameters/loading.h>

namespace duofrac
{
/// Chooses the ends of the time steps. It halves a step that fails and doubles it again after
/// success, so that every multiple of the longest step is met.
class StepControl
{
public:
  explicit StepControl(const parameters::Time &time);

  bool is_finished() const { return time_at(ticks) == time.end; }

  /// The end of the step to try.
  double target() const { return time_at(ticks + stride); }

  void accept();

  /// Returns false if the step is already the shortest.
  bool shorten();

private:
  static constexpr std::uint64_t ticks_per_step = 1 << 20;

  double time_at(std::uint64_t tick) const;

  parameters::Time time;
  std::uint64_t ticks = 0, stride;
};
} // namespace duofrac
