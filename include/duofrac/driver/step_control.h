#pragma once

#include <duofrac/parameters/loading.h>

#include <cstdint>

namespace duofrac
{
/// Chooses the ends of the time steps. It halves a step that fails and doubles it again after
/// success, so that every multiple of the longest step is met.
class StepControl
{
public:
  explicit StepControl(const parameters::Time &time);

  /// Goes on from `start`, whatever the time step and the end time were until then.
  StepControl(const parameters::Time &time, double start, unsigned int halvings);

  bool is_finished() const { return has_reached_end(now); }

  /// The end of the step to try.
  double target() const { return time_at(target_tick()); }

  /// How often the longest step is halved in that one.
  unsigned int halvings() const;

  void accept();

  /// Returns false if the step is already the shortest.
  bool shorten();

private:
  static constexpr std::uint64_t ticks_per_step = 1 << 20;

  bool has_reached_end(const double t) const { return t > time.end * (1 - 1e-12); }
  std::uint64_t target_tick() const { return (ticks / stride + 1) * stride; }
  double time_at(std::uint64_t tick) const;

  parameters::Time time;
  double now = 0;
  std::uint64_t ticks = 0, stride;
};
} // namespace duofrac
