#include <duofrac/schedule/sign_changes.h>
#include <duofrac/stepping/step_control.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
double knob(const char *name, double fallback) { return getenv(name) ? atof(getenv(name)) : fallback; }

auto first_breakpoint_after(const parameters::Time &time, const double t)
{
  return std::partition_point(time.breakpoints.begin(), time.breakpoints.end(),
                              [&](const schedule::Breakpoint &b) { return b.time <= t; });
}
} // namespace

std::vector<double> StepControl::Pace::to_numbers() const
{
  return {last_mark, next_mark, last_change, period, length, tip_advance, tip_duration};
}

std::optional<StepControl::Pace> StepControl::Pace::from_numbers(const std::vector<double> &n)
{
  return n.size() == 7 ? std::optional(Pace{n[0], n[1], n[2], n[3], n[4], n[5], n[6]})
                       : std::nullopt;
}

StepControl::StepControl(const parameters::Time &time, const bool is_transient, const double start,
                         const std::optional<Pace> &pace)
    : time(time), controls_error(is_transient && time.tolerance < 1), now(start)
{
  if (pace && start > 0)
    state = *pace;
  else {
    const auto next = first_breakpoint_after(time, now + schedule::rounding_of(now));
    const double before = now - (next == time.breakpoints.begin() ? 0 : (next - 1)->time);
    const double after = (next == time.breakpoints.end() ? time.end : next->time) - now;
    state.length = time.first_step;
    if (time.first_step == time.step || now > 0)
      meet_change(before > 0 && before < after ? before : after, 1);
  }
  // A resumed run may have another time step, end time or schedule.
  if (const double mark = find_next_mark(); mark != state.next_mark)
    std::tie(state.last_mark, state.next_mark) = std::pair(now, mark);
}

bool StepControl::has_reached(const double t) const
{
  return now >= t * (1 - 1e-12);
}

double StepControl::find_next_mark() const
{
  const double soon = now * (1 + 1e-12);
  double mark = std::max(time.step * (std::floor(soon / time.step) + 1), time.first_step);
  if (mark > time.end * (1 - 1e-12))
    mark = time.end;
  const auto next = first_breakpoint_after(time, soon);
  return next != time.breakpoints.end() && next->time < mark - schedule::rounding_of(mark)
             ? next->time
             : mark;
}

double StepControl::share_for(const double length) const
{
  const double way = state.next_mark - state.last_mark;
  return std::min(std::exp2(std::floor(std::log2(length / way) + 1e-6)), 1.);
}

double StepControl::target() const
{
  const auto [start, end] = std::pair(state.last_mark, state.next_mark);
  const double unit = share_for(std::min(state.length, longest_for_tip()));
  const double share = unit * (std::floor((now - start) / (end - start) / unit + 1e-3) + 1);
  return share < 1 ? start + share * (end - start) : end;
}

double StepControl::shortest_for_error() const
{
  const double root = std::sqrt(time.tolerance / 0.004);
  const double after_change = std::min(state.period / knob("KP", 32), time.step / knob("KS", 8));
  return root * std::max(after_change, (now - state.last_change) / knob("KA", 50));
}

double StepControl::longest_for_tip() const
{
  if (state.tip_advance == 0)
    return state.length;
  return std::max(time.tip_advance * state.tip_duration / state.tip_advance, state.length / 256);
}

void StepControl::meet_change(const double period, const double abruptness)
{
  state.period = state.last_change == now && state.period > 0 ? std::min(state.period, period) : period;
  state.last_change = now;
  if (controls_error && abruptness > 0)
    state.length = std::min(state.length, 1.42 * shortest_for_error() / (abruptness * abruptness));
}

bool StepControl::tolerates(const std::optional<double> error)
{
  const double step = target() - now;
  if (!controls_error || !error || *error <= knob("KR", 4) * time.tolerance || step < 2 * shortest_for_error())
    return true;
  state.length = std::max(1.42 * step * std::sqrt(time.tolerance / *error), 1.42 * shortest_for_error());
  if (getenv("DBG")) printf("REJECT %g err %g\n", step, *error);
  return false;
}

void StepControl::follow_error(const double step, const std::optional<double> error)
{
  double length = std::max(2 * state.length, 0.);
  if (controls_error && error)
    length = std::min(length, 1.42 * std::max(step * std::sqrt(time.tolerance / *error), shortest_for_error()));
  else if (controls_error)
    length = std::max(state.length, std::min(length, 1.42 * shortest_for_error()));
  state.length = std::min(length, 2 * time.step);
}

bool StepControl::shows_steps() const
{
  return (state.last_change > 0 || !time.breakpoints.empty()) && state.period < 32 * time.step;
}

bool StepControl::accept(const std::optional<double> error, const double tip_advance)
{
  const double start = now, row_unit = share_for(state.length);
  now = target();
  const double step = now - start, way = state.next_mark - state.last_mark;
  if (getenv("DBG")) printf("STEP to %.9g by %g err %g tip %g\n", now, step, error.value_or(-1), tip_advance);

  state.tip_advance = 0.6 * state.tip_advance + 0.4 * tip_advance;
  state.tip_duration = state.tip_duration > 0 ? std::min(0.6 * state.tip_duration + 0.4 * step, 2 * std::max(step, share_for(std::min(state.length, longest_for_tip())) * way)) : step;
  follow_error(step, error);

  if (now < state.next_mark) {
    const double units = (now - state.last_mark) / way / row_unit;
    return shows_steps() && std::abs(units - std::round(units)) * row_unit * way < 1e-3 * step;
  }
  for (auto b = first_breakpoint_after(time, start * (1 + 1e-12));
       b != time.breakpoints.end() && has_reached(b->time); ++b)
    meet_change(b->period, b->abruptness);
  std::tie(state.last_mark, state.next_mark) = std::pair(now, find_next_mark());
  return true;
}

bool StepControl::shorten()
{
  const double step = target() - now;
  const double period = state.period > 0 ? std::min(time.step, state.period) : time.step;
  if (step < 1.5 * std::max(std::ldexp(period, -20), 1e-11 * now))
    return false;
  state.length = std::min(step / 2, time.step) * (1 + 1e-4);
  return true;
}
} // namespace duofrac
