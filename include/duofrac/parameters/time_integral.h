#pragma once

#include <duofrac/parameters/piecewise_linear.h>

#include <functional>

/// Integrals over a time step. A pump that starts at the step's end must add exactly nothing to it,
/// also where 3 * 0.1 is not 0.3: no solver can converge on a volume that is a rounding error.
namespace duofrac
{
double integrate_in_time(const PiecewiseLinear &curve, double start, double end);

/// For a function that may jump anywhere, and has kinks or jumps at the knots of the `curves`.
double integrate_in_time(const std::function<double(double)> &function,
                         const std::vector<const PiecewiseLinear *> &curves, double start,
                         double end);
} // namespace duofrac
