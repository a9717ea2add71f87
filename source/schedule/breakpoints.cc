#include <duofrac/schedule/breakpoints.h>

#include <algorithm>
#include <cmath>

namespace duofrac::schedule
{
std::vector<Breakpoint> find_breakpoints(const Outline &outline, const double longest_step)
{
  const std::vector<Outline::Vertex> &vertices = outline.vertices;
  std::vector<Breakpoint> breakpoints;
  for (std::size_t i = 1; i + 1 < vertices.size(); ++i) {
    const Outline::Vertex &last = vertices[i - 1], &here = vertices[i], &next = vertices[i + 1];
    const double before = here.time - last.time, after = next.time - here.time;
    const double period = std::min(before, after);
    const double bend = (next.before - here.after) / after - (here.before - last.after) / before;
    const double change = std::abs(here.after - here.before) + std::abs(bend) * period;
    const double magnitude = std::max(
        {std::abs(last.after), std::abs(here.before), std::abs(here.after), std::abs(next.before)});

    // A switch in a branch of a formula that is not taken changes nothing.
    if (here.is_corner && change > 1e-9 * magnitude)
      breakpoints.push_back({here.time, period, std::min(change / magnitude, 1.)});
    // The vertices of a smooth curve are already about as close as its response needs.
    else if (!here.is_corner && period < longest_step)
      breakpoints.push_back({here.time, 16 * period, 0});
  }
  return breakpoints;
}

std::vector<Breakpoint> find_breakpoints_before_jumps(const Outline &outline, const OfTime &load,
                                                      const double longest_step)
{
  std::vector<Breakpoint> breakpoints;
  for (std::size_t i = 1; i < outline.vertices.size(); ++i) {
    const auto &[time, before, after, is_corner] = outline.vertices[i];
    const double period = time - outline.vertices[i - 1].time, value = load(time);
    if (std::abs(after - before) > 1e-6 * outline.peak &&
        std::abs(value - after) < std::abs(value - before))
      breakpoints.push_back({time - 1e-3 * std::min(period, longest_step), period, 0});
  }
  return breakpoints;
}

std::vector<std::pair<double, double>> find_pumping(const Outline &outline)
{
  std::vector<std::pair<double, double>> times;
  for (std::size_t i = 1; i < outline.vertices.size(); ++i) {
    const Outline::Vertex &start = outline.vertices[i - 1], &end = outline.vertices[i];
    if (std::max(start.after, end.before) <= 0.01 * outline.peak)
      continue;
    if (times.empty() || times.back().second < start.time)
      times.emplace_back(start.time, end.time);
    times.back().second = end.time;
  }
  return times;
}
} // namespace duofrac::schedule
