#include <duofrac/schedule/change_points.h>
#include <duofrac/schedule/outline.h>
#include <duofrac/schedule/rounding.h>
#include <duofrac/schedule/sign_changes.h>

#include <algorithm>
#include <cmath>

namespace duofrac::schedule
{
namespace
{
using Vertex = Outline::Vertex;

std::vector<double> with_even_samples(std::vector<double> times, const double end)
{
  constexpr unsigned int n_samples = 1 << 14;
  for (unsigned int i = 0; i <= n_samples; ++i)
    times.push_back(end * i / n_samples);
  sort_and_merge(times);
  return times;
}

std::vector<double> within_run(std::vector<double> times, const double end)
{
  const auto is_outside = [&](const double t) { return t <= 0 || t >= end - rounding_of(end); };
  times.erase(std::remove_if(times.begin(), times.end(), is_outside), times.end());
  return times;
}

std::vector<double> from_start_to_end(std::vector<double> times, const double end)
{
  times.insert(times.end(), {0., end});
  sort_and_merge(times);
  return times;
}

std::vector<double> values_between(const OfTime &value, const std::vector<double> &edges)
{
  std::vector<double> values;
  for (std::size_t i = 1; i < edges.size(); ++i)
    values.push_back(value((edges[i - 1] + edges[i]) / 2));
  return values;
}

/// Adds vertices after the last one until the lines up to `next` stay within `tolerance` of the
/// samples, by the method of Douglas and Peucker.
void follow_curve(const OfTime &value, const std::vector<double> &samples, const double tolerance,
                  const Vertex &next, std::vector<Vertex> &vertices)
{
  for (std::vector<Vertex> ahead{next}; !ahead.empty();) {
    const Vertex start = vertices.back(), end = ahead.back();
    const double slope = (end.before - start.after) / (end.time - start.time);
    double worst = tolerance, worst_time = 0;
    for (auto t = std::upper_bound(samples.begin(), samples.end(), start.time);
         t != samples.end() && *t < end.time; ++t)
      if (const double gap = std::abs(value(*t) - start.after - slope * (*t - start.time));
          gap > worst)
        std::tie(worst, worst_time) = std::pair(gap, *t);
    if (worst_time > 0)
      ahead.push_back({worst_time, value(worst_time), value(worst_time)});
    else {
      vertices.push_back(end);
      ahead.pop_back();
    }
  }
}
} // namespace

Outline::Outline(const Signal &signal, const double end)
{
  std::vector<double> corners = within_run(signal.corners, end);
  sort_and_merge(corners);
  const bool is_record = corners.size() > most_corners;
  for (const double time :
       within_run(find_sign_changes(signal.switches, with_even_samples(corners, end)), end))
    corners.push_back(time);
  corners = from_start_to_end(corners, end);

  const std::vector<double> samples = is_record ? corners : with_even_samples(corners, end);
  const std::vector<double> values = values_between(signal.value, samples);
  for (const double value : values)
    peak = std::max(peak, std::abs(value));
  if (is_record) {
    vertices = find_change_points(samples, values);
    return;
  }

  vertices.push_back({0, 0, signal.value(rounding_of(corners[1])), true});
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const double t = corners[i];
    const Vertex corner{t, signal.value(t - rounding_of(t)), signal.value(t + rounding_of(t)),
                        true};
    follow_curve(signal.value, samples, 0.02 * peak, corner, vertices);
  }
}
} // namespace duofrac::schedule
