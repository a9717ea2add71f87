#pragma once

#include <vector>

namespace duofrac
{
/// Linear between its knots, and constant beyond them. At two knots in one place it jumps, and has
/// the value of the second.
class PiecewiseLinear
{
public:
  struct Knot
  {
    double position, value;
  };

  /// One or more knots, in rising order.
  explicit PiecewiseLinear(std::vector<Knot> knots);

  double operator()(double position) const;

  /// Exact.
  double integral(double start, double end) const;

  /// The positions at which it jumps or bends, each once. Knots on a straight line are none.
  std::vector<double> corners() const;

  const std::vector<Knot> &knots() const { return sorted; }

private:
  std::vector<Knot>::const_iterator first_beyond(double position) const;

  std::vector<Knot> sorted;
};
} // namespace duofrac
