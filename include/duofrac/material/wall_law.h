#pragma once

#include <algorithm>
#include <cmath>

namespace duofrac
{
/// By Carter's law an area A has lost 4 C_L A sqrt(t - t0). What it has lost so far thus tells its
/// age, and a wall that the fluid has not reached stays fresh. New area opens evenly over the step.
inline double carter_loss(const double coefficient, const double lost, const double old_area,
                          const double area, const double time_step)
{
  const double fresh_loss = 4 * coefficient * std::sqrt(time_step);
  return std::hypot(lost, fresh_loss * old_area) - lost + 2. / 3 * fresh_loss * (area - old_area);
}

/// What a piece of crack loses in one step, given its pressure and that of the pores beside it.
struct WallLaw
{
  struct Loss
  {
    void add(const double factor, const Loss &other)
    {
      volume += factor * other.volume;
      by_crack_pressure += factor * other.by_crack_pressure;
      by_pore_pressure += factor * other.by_pore_pressure;
    }

    double volume, by_crack_pressure, by_pore_pressure;
  };

  /// Carter's loss needs an excess over the pore pressure. It fades over the last tenth of the way
  /// down from closure, which an open crack hardly ever sees. Far from a solution, the secant's
  /// slope keeps Newton's method from overshooting in a shut crack, which stores little.
  Loss carter(const double crack_pressure, const bool takes_secant = false) const
  {
    const double excess = crack_pressure - initial_pressure;
    // A trace of inflow defines the pressure of an empty crack.
    const double slope = by_carters_law / (excess < 0 ? 1e3 * closure_excess
                                                      : std::max(excess, 0.1 * closure_excess));
    return {slope * excess, excess < (takes_secant ? 1 : 0.1) * closure_excess ? slope : 0, 0};
  }

  /// A cake is as thick as the filtrate that has passed it. Alone under the whole excess pressure,
  /// it would let pass `by_carters_law`; any other loss L takes a share of that pressure in
  /// proportion to L (2 lost + L).
  Loss darcy(const double crack_pressure, const double pore_pressure) const
  {
    const double bare = conductance * (crack_pressure - pore_pressure) - memory;
    if (by_carters_law == 0)
      return {bare, conductance, -conductance};

    const double excess = std::max(crack_pressure - initial_pressure, closure_excess);
    const double cake = conductance * excess / (by_carters_law * (2 * lost + by_carters_law));
    const double linear = 1 + 2 * cake * lost;
    const double root = std::sqrt(linear * linear + 4 * cake * std::max(bare, 0.));
    const double volume = 2 * bare / (linear + root);
    const double by_excess = excess > closure_excess ? (volume - bare) / excess : 0;
    return {volume, (conductance + by_excess) / root, -conductance / root};
  }

  double conductance = 0, memory = 0; ///< see WallLayer
  double by_carters_law = 0;          ///< with Carter's coefficient, or with that of the cake
  double lost = 0;                    ///< before this step
  double initial_pressure = 0;        ///< of the pores
  double closure_excess = 1;          ///< the least in-situ compression less that; positive
};
} // namespace duofrac
