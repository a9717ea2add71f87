#include <duofrac/parameters/piecewise_linear.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace duofrac
{
PiecewiseLinear::PiecewiseLinear(std::vector<Knot> knots) : sorted(std::move(knots)) {}

std::vector<PiecewiseLinear::Knot>::const_iterator
PiecewiseLinear::first_beyond(const double position) const
{
  return std::upper_bound(sorted.begin(), sorted.end(), position,
                          [](const double x, const Knot &knot) { return x < knot.position; });
}

double PiecewiseLinear::operator()(const double position) const
{
  const auto next = first_beyond(position);
  if (next == sorted.begin())
    return next->value;
  const Knot &last = *(next - 1);
  if (next == sorted.end())
    return last.value;
  const double share = (position - last.position) / (next->position - last.position);
  return last.value + share * (next->value - last.value);
}

double PiecewiseLinear::integral(double start, const double end) const
{
  if (end < start)
    return -integral(end, start);
  double sum = 0;
  while (start < end) {
    const auto next = first_beyond(start);
    const double stop = next == sorted.end() ? end : std::min(next->position, end);
    // The value at the midpoint, unless rounding moves that across a jump at the stop.
    const double middle = (start + stop) / 2;
    sum += (stop - start) * (*this)(middle < stop ? middle : start);
    start = stop;
  }
  return sum;
}

std::vector<double> PiecewiseLinear::corners() const
{
  const auto slope = [](const Knot &a, const Knot &b) {
    return (b.value - a.value) / (b.position - a.position);
  };
  std::vector<double> positions;
  for (auto first = sorted.begin(); first != sorted.end();) {
    const auto next = first_beyond(first->position), last = next - 1;
    const double before = first == sorted.begin() ? 0 : slope(*(first - 1), *first);
    const double after = next == sorted.end() ? 0 : slope(*last, *next);
    if (first->value != last->value || std::abs(after - before) > 1e-6 * std::abs(before))
      positions.push_back(first->position);
    first = next;
  }
  return positions;
}
} // namespace duofrac
