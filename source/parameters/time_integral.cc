#include <duofrac/parameters/time_integral.h>
#include <duofrac/schedule/outline.h>
#include <duofrac/schedule/rounding.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace duofrac
{
namespace
{
using schedule::OfTime, schedule::rounding_of;

/// The positions of the knots from `start` to `end`.
std::vector<double> knots_between(const PiecewiseLinear &curve, const double start,
                                  const double end)
{
  const auto &knots = curve.knots();
  auto knot = std::partition_point(knots.begin(), knots.end(),
                                   [=](const auto &k) { return k.position < start; });
  std::vector<double> positions;
  for (; knot != knots.end() && knot->position <= end; ++knot)
    positions.push_back(knot->position);
  return positions;
}

double snapped_to_knot(const PiecewiseLinear &curve, const double time)
{
  const auto near = knots_between(curve, time - rounding_of(time), time + rounding_of(time));
  return near.empty() ? time : near.front();
}

/// Bisects wherever Simpson's rule on the whole and on the halves disagree. The rule samples the
/// ends of an interval, so unlike a Gauss rule it cannot overlook a jump near one.
double adaptive_simpson(const OfTime &f, const double a, const double b, const double tolerance,
                        const unsigned int depth = 0)
{
  std::array<double, 5> y;
  for (unsigned int i = 0; i < y.size(); ++i)
    y[i] = f(a + i * (b - a) / 4);
  const double whole = (b - a) * (y[0] + 4 * y[2] + y[4]) / 6;
  const double halves = (b - a) * (y[0] + 4 * y[1] + 2 * y[2] + 4 * y[3] + y[4]) / 12;
  if (std::abs(whole - halves) <= tolerance || depth == 45)
    return halves;
  return adaptive_simpson(f, a, (a + b) / 2, tolerance, depth + 1) +
         adaptive_simpson(f, (a + b) / 2, b, tolerance, depth + 1);
}

/// The function as it is inside an interval, without what it does right at the ends.
OfTime inside(const OfTime &function, const double start, const double end)
{
  const double middle = (start + end) / 2;
  const double first = std::min(start + rounding_of(start), middle);
  const double last = std::max(end - rounding_of(end), middle);
  return [&function, first, last](const double t) { return function(std::clamp(t, first, last)); };
}
} // namespace

double integrate_in_time(const PiecewiseLinear &curve, const double start, const double end)
{
  return curve.integral(snapped_to_knot(curve, start), snapped_to_knot(curve, end));
}

double integrate_in_time(const OfTime &function, const std::vector<const PiecewiseLinear *> &curves,
                         const double start, const double end)
{
  if (end < start)
    return -integrate_in_time(function, curves, end, start);

  // Short pieces, so that a pulse inside the interval is seen.
  constexpr unsigned int n_pieces = 64;
  const double piece = (end - start) / n_pieces;
  std::vector<double> cuts{end};
  for (unsigned int i = 0; i < n_pieces; ++i)
    cuts.push_back(start + i * piece);
  for (const PiecewiseLinear *curve : curves)
    for (const double knot : knots_between(*curve, start, end))
      cuts.push_back(knot);
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());

  const OfTime f = inside(function, start, end);
  double largest = 0, sum = 0;
  for (std::size_t i = 1; i < cuts.size(); ++i)
    for (const double share : {0., 0.25, 0.5, 0.75, 1.})
      largest = std::max(largest, std::abs(f(cuts[i - 1] + share * (cuts[i] - cuts[i - 1]))));
  for (std::size_t i = 1; i < cuts.size(); ++i)
    sum += adaptive_simpson(inside(f, cuts[i - 1], cuts[i]), cuts[i - 1], cuts[i],
                            1e-12 * largest * piece);
  return sum;
}
} // namespace duofrac
