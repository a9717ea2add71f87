#pragma once

#include <vector>

namespace duofrac::reference
{
/// Carter's loss, 2 C_L / sqrt(t - t0(x)), from one wing behind a fluid front that left the inlet
/// at t = 0. Between its recorded positions the front moves linearly in sqrt(t). This is exact when
/// leak-off dominates, and lets the singular integrals be taken in closed form.
class CarterLeakOff
{
public:
  explicit CarterLeakOff(double carter_coefficient) : coefficient(carter_coefficient) {}

  /// Makes `time` the present. The front never recedes.
  void advance(double time, double front);

  /// All the fluid lost until the present.
  double volume() const;

  /// The present rate of loss between each position and the front. The positions must increase.
  std::vector<double> rates_beyond(const std::vector<double> &positions) const;

private:
  struct Arrival
  {
    double root_time;
    double position;
  };

  /// dx / d sqrt(t0) on the way to an arrival.
  double pace(std::size_t arrival) const;

  /// acos(sqrt(t0 / t)) at a distance behind an arrival.
  double age(std::size_t arrival, double distance = 0) const;

  double coefficient;
  std::vector<Arrival> arrivals{{0, 0}};
};
} // namespace duofrac::reference
