#pragma once

#include <duofrac/parameters/loading.h>
#include <duofrac/schedule/rounding.h>

#include <optional>

namespace duofrac
{
/// Chooses the ends of the time steps. doc/time-steps.md gives the rules and their reasons.
///
/// Every multiple of the longest step and every breakpoint is a *mark*, at which a step ends. The
/// way from one mark to the next is halved as often as the error, a fast tip or a failure demands.
/// Halving gives the same steps whatever the rounding, and so on any number of ranks.
class StepControl
{
public:
  /// What the coming steps depend on, beside the time. Checkpoints store it.
  struct Pace
  {
    std::vector<double> to_numbers() const;
    static std::optional<Pace> from_numbers(const std::vector<double> &numbers);

    double last_mark, next_mark;
    double last_change, period;       ///< of the schedule: see schedule::Breakpoint
    double longest;                   ///< the next step, as far as errors and failures limit it
    double tip_advance, tip_duration; ///< running means over the last steps
  };

  /// `is_transient` says whether the steps have an error to control. They go on from `start`, and
  /// without a `pace` as after an abrupt change.
  StepControl(const parameters::Time &time, bool is_transient, double start = 0,
              const std::optional<Pace> &pace = {});

  bool is_finished() const { return schedule::has_reached(now, time.end); }

  /// The end of the step to try.
  double target() const;

  const Pace &pace() const { return state; }

  /// Takes the estimated error of the step to the target. Returns false if it is to be redone, and
  /// the target is then nearer.
  bool tolerates(std::optional<double> error);

  /// Takes that error and the step's viscous_tip_advance(). Returns whether it ends a row of the
  /// statistics; otherwise it was a substep.
  bool accept(std::optional<double> error = {}, double tip_advance = 0);

  /// After a failure. Returns false if the step is already the shortest.
  bool shorten();

private:
  double find_next_mark() const;

  /// The way between the marks, halved until it is at most `length`.
  double halved_to(double length) const;

  /// The length of the step to try, unless it only completes one that was begun in halves.
  double stride() const;

  /// The error forces no shorter step than this.
  double shortest_for_error() const;
  double longest_for_error(double step, double error) const;
  double longest_for_tip() const;

  void meet_change(double period, double abruptness);
  void meet_missed_changes();
  void follow_error(double step, std::optional<double> error);
  void follow_tip(double step, double advance);

  /// Whether the multiples of the longest step are too few to show the present period.
  bool needs_more_rows() const;

  const parameters::Time &time;
  bool controls_error;
  double now;
  Pace state{};
};
} // namespace duofrac
