#pragma once

#include <duofrac/reference/sharp_crack.h>

#include <boost/math/quadrature/tanh_sinh.hpp>

#include <algorithm>
#include <cmath>

namespace duofrac::reference::test
{
/// In two parts, for an integrand that is singular at `cut`.
template <typename Function>
double integrate_across(const Function &f, const double from, const double cut, const double to)
{
  boost::math::quadrature::tanh_sinh<double> rule;
  const double middle = std::clamp(cut, from, to);
  return (middle > from ? rule.integrate(f, from, middle) : 0) +
         (middle < to ? rule.integrate(f, middle, to) : 0);
}

/// The integral of w x^power from a node to the fluid front, by the trapezoidal rule.
inline double fluid_beyond(const SharpCrack &crack, const std::size_t node, const int power)
{
  const auto &x = crack.position, &w = crack.aperture;
  double sum = 0;
  for (std::size_t i = node + 1; i < x.size() && x[i] <= crack.fluid_length; ++i)
    sum += (w[i] * std::pow(x[i], power) + w[i - 1] * std::pow(x[i - 1], power)) *
           (x[i] - x[i - 1]) / 2;
  return sum;
}

/// By a centred difference.
inline double pressure_gradient(const SharpCrack &crack, const std::size_t node)
{
  return (crack.net_pressure[node + 1] - crack.net_pressure[node - 1]) /
         (crack.position[node + 1] - crack.position[node - 1]);
}

/// The integral of the net pressure, taken as constant between two nodes, against the function
/// whose primitive is given.
template <typename Primitive>
double weigh_pressure(const SharpCrack &crack, const Primitive &primitive)
{
  const auto &x = crack.position, &p = crack.net_pressure;
  double sum = 0;
  for (std::size_t i = 1; i < x.size(); ++i)
    sum += (std::isfinite(p[i - 1]) ? (p[i] + p[i - 1]) / 2 : p[i]) *
           (primitive(x[i] / crack.length) - primitive(x[i - 1] / crack.length));
  return sum;
}
} // namespace duofrac::reference::test
