#include <duofrac/stepping/step_control.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
/// Halving rounds a length down. With this factor it finds the nearest power of two.
constexpr double to_nearest = 1.42;

using schedule::has_reached, schedule::time_rounding;

auto first_breakpoint_after(const parameters::Time &time, const double t)
{
  return std::partition_point(
      time.breakpoints.begin(), time.breakpoints.end(),
      [&](const schedule::Breakpoint &b) { return b.time <= t * (1 + time_rounding); });
}

/// The shorter of the times back to the last breakpoint and on to the next.
double period_around(const parameters::Time &time, const double t)
{
  const auto next = first_breakpoint_after(time, t + schedule::rounding_of(t));
  const double before = t - (next == time.breakpoints.begin() ? 0 : std::prev(next)->time);
  const double after =
      next == time.breakpoints.end() ? time.horizon() - t : std::max(next->time - t, next->period);
  return before > schedule::rounding_of(t) ? std::min(before, after) : after;
}
} // namespace

std::vector<double> StepControl::Pace::to_numbers() const
{
  return {last_mark, next_mark, last_change, period, longest, tip_advance, tip_duration};
}

std::optional<StepControl::Pace> StepControl::Pace::from_numbers(const std::vector<double> &n)
{
  return n.size() == 7 ? std::optional(Pace{n[0], n[1], n[2], n[3], n[4], n[5], n[6]})
                       : std::nullopt;
}

StepControl::StepControl(const parameters::Time &time, const bool is_transient, const double start,
                         const std::optional<Pace> &pace)
    : time(time), controls_error(is_transient && time.controls_error()), now(start)
{
  if (pace && start > 0) {
    state = *pace;
    meet_missed_changes();
  } else {
    state.longest = start > 0 ? time.step : time.first_step;
    if (state.longest == time.step)
      meet_change(period_around(time, start), 1);
  }
  // A resumed run may have another time step, end time or schedule.
  if (const double mark = find_next_mark(); mark != state.next_mark)
    std::tie(state.last_mark, state.next_mark) = std::pair(now, mark);
}

double StepControl::find_next_mark() const
{
  const double n_whole_steps = std::floor(now * (1 + time_rounding) / time.step);
  double mark = std::max(time.step * (n_whole_steps + 1), time.first_step);
  if (mark > time.horizon() * (1 - time_rounding))
    mark = time.horizon();
  const auto next = first_breakpoint_after(time, now);
  return next != time.breakpoints.end() && next->time < mark - schedule::rounding_of(mark)
             ? next->time
             : mark;
}

double StepControl::halved_to(const double length) const
{
  const double way = state.next_mark - state.last_mark;
  return way * std::min(std::exp2(std::floor(std::log2(length / way) + 1e-6)), 1.);
}

double StepControl::stride() const
{
  return halved_to(std::min(state.longest, longest_for_tip()));
}

double StepControl::target() const
{
  const double way = stride() * (std::floor((now - state.last_mark) / stride() + 1e-3) + 1);
  const double end =
      way < state.next_mark - state.last_mark ? state.last_mark + way : state.next_mark;
  return has_reached(end, time.end) ? time.end : end;
}

/// Where a pump starts, a tip snaps or a crack shuts, the estimate would shorten the steps without
/// end, although the run's error does not fall. The response to a change is smooth on the scale of
/// the time since then, so steps of a small share of that time are always enough.
double StepControl::shortest_for_error() const
{
  const double at_change = std::min(state.period, 8 * time.step) / 2;
  double shortest = std::sqrt(time.tolerance) * std::max(at_change, (now - state.last_change) / 3);
  // A shorter step would press all its fluid into one cell, at a pressure that is far too high.
  for (const auto &[start, duration] : time.fillings)
    if (has_reached(now, start) && now < start + 2 * duration)
      shortest = std::max(shortest, duration);
  return shortest;
}

double StepControl::longest_for_error(const double step, const double error) const
{
  return to_nearest * std::max(step * std::sqrt(time.tolerance / error), shortest_for_error());
}

double StepControl::longest_for_tip() const
{
  if (state.tip_advance == 0)
    return state.longest;
  return std::max(time.tip_advance * state.tip_duration / state.tip_advance, state.longest / 256);
}

void StepControl::meet_change(const double period, const double abruptness)
{
  const bool meets_another = state.last_change == now && state.period > 0;
  state.period = meets_another ? std::min(state.period, period) : period;
  state.last_change = now;
  if (controls_error && abruptness > 0)
    state.longest =
        std::min(state.longest, to_nearest * shortest_for_error() / (abruptness * abruptness));
}

/// A run has no breakpoint at its own end time. If it is resumed with a later one, a pump may start
/// just there, and the steps must start short.
void StepControl::meet_missed_changes()
{
  const auto ahead = first_breakpoint_after(time, now);
  for (auto b = first_breakpoint_after(time, state.last_change); b < ahead; ++b)
    if (has_reached(b->time, now))
      meet_change(b->period, b->abruptness);
    else
      std::tie(state.last_change, state.period) = std::pair(b->time, b->period);
}

/// The error goes as the square of the step, so four times the tolerance calls for half of it.
bool StepControl::tolerates(const std::optional<double> error)
{
  const double step = target() - now;
  if (!controls_error || !error || *error <= 4 * time.tolerance || step < 2 * shortest_for_error())
    return true;
  state.longest = longest_for_error(step, *error);
  return false;
}

void StepControl::follow_error(const double step, const std::optional<double> error)
{
  double longest = 2 * std::min(state.longest, time.step);
  if (controls_error)
    longest = std::min(longest, error ? longest_for_error(step, *error)
                                      : std::max(state.longest, to_nearest * shortest_for_error()));
  state.longest = longest;
}

/// A tip that jumps from cell to cell does so in a step of any length, so the means decide. A step
/// that went too far is not redone: the crack holds the right volume, so its tip waits.
void StepControl::follow_tip(const double step, const double advance)
{
  const auto running_mean = [](const double mean, const double value) {
    return 0.6 * mean + 0.4 * value;
  };
  state.tip_advance = running_mean(state.tip_advance, advance);
  // Years of rest before a job must not hide the speed of its tip.
  state.tip_duration = state.tip_duration > 0 ? std::min(running_mean(state.tip_duration, step),
                                                         2 * std::max(step, stride()))
                                              : step;
}

bool StepControl::needs_more_rows() const
{
  return (state.last_change > 0 || !time.breakpoints.empty()) && state.period < 32 * time.step;
}

bool StepControl::accept(const std::optional<double> error, const double tip_advance)
{
  const double start = now, between_rows = halved_to(state.longest);
  now = target();
  const double step = now - start;
  follow_tip(step, tip_advance);
  follow_error(step, error);

  if (!has_reached(now, state.next_mark))
    return is_finished() ||
           (needs_more_rows() &&
            std::abs(std::remainder(now - state.last_mark, between_rows)) < 1e-3 * step);
  for (auto b = first_breakpoint_after(time, start);
       b != time.breakpoints.end() && has_reached(now, b->time); ++b)
    meet_change(b->period, b->abruptness);
  std::tie(state.last_mark, state.next_mark) = std::pair(now, find_next_mark());
  return true;
}

bool StepControl::shorten()
{
  const double step = target() - now;
  const double period = state.period > 0 ? std::min(time.step, state.period) : time.step;
  if (step < 1.5 * std::max(std::ldexp(period, -20), 10 * time_rounding * now))
    return false;
  state.longest = std::min(step / 2, time.step) * (1 + 1e-4);
  return true;
}
} // namespace duofrac
