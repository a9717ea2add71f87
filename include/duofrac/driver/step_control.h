#pragma once

#include <duofrac/parameters/loading.h>

#include <cstdint>

namespace duofrac
{
/// Chooses the ends of the time steps. It halves a step that fails and doubles it again after
/// success, so that every multiple of the longest step is met. While a viscous fluid drives a tip
/// fast, it takes each step in substeps.
class StepControl
{
public:
  /// What the coming steps depend on, beside the time.
  struct Pace
  {
    unsigned int halvings = 0, substep_halvings = 0; ///< of the longest step
    double tip_advance = 0; ///< a running mean, for a substep of that length
  };

  explicit StepControl(const parameters::Time &time);

  /// Goes on from `start`, whatever the time step and the end time were until then.
  StepControl(const parameters::Time &time, double start, Pace pace);

  bool is_finished() const { return has_reached_end(now); }

  /// The end of the substep to try.
  double target() const { return time_at(target_tick()); }

  Pace pace() const;

  /// Takes the substep's viscous_tip_advance(). Returns whether it has ended a step.
  bool accept(double tip_advance = 0);

  /// Returns false if the step is already the shortest.
  bool shorten();

private:
  static constexpr std::uint64_t ticks_per_step = 1 << 20;

  bool has_reached_end(const double t) const { return t > time.end * (1 - 1e-12); }
  std::uint64_t substride() const;
  std::uint64_t target_tick() const { return (ticks / substride() + 1) * substride(); }
  double time_at(std::uint64_t tick) const;
  void follow_tip(double advance);

  parameters::Time time;
  double now = 0;
  std::uint64_t ticks = 0, stride;
  unsigned int substep_halvings = 0;
  double mean_advance = 0;
};
} // namespace duofrac
