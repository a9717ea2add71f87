#pragma once

#include <duofrac/material/no_tension_split.h>
#include <duofrac/material/rock.h>

/// The laws of You and Yoshioka that the default model replaces. Strains count from the unstressed
/// state, and pressures are absolute.
namespace duofrac::published
{
/// psi+(eps), with the printed terms in the squared pressures but without their second factor g'.
/// It is cut off at zero, below which the damage problem would not be convex.
template <int dim>
double driving_force(const Rock<dim> &rock, const SymmetricTensor<2, dim> &strain,
                     const double crack_pressure, const double pore_pressure)
{
  const NoTensionSplit<dim> split(strain, rock.elasticity);
  const double q = crack_pressure - rock.biot_coefficient * pore_pressure;
  const double storativity = rock.elasticity.compliance() * trace(split.positive_trace_gradient());
  return std::max(split.energy() - storativity * q * q / 2, 0.);
}

/// K_c = w^3 / (12 h) (delta - n n), where w = h eps_1 and n is the axis of the largest strain.
template <int dim>
class Conductivity
{
public:
  Conductivity(const SymmetricTensor<2, dim> &strain, const double h, const double viscosity)
      : axes(principal_axes(strain)),
        opening(std::max(axes[0].first, 0.)),
        factor(h * h / (12 * viscosity))
  {
  }

  /// K_c / mu
  SymmetricTensor<2, dim> mobility() const
  {
    const Tensor<1, dim> &n = axes[0].second;
    return factor * opening * opening * opening * (identity<dim>() - symmetric_product(n, n));
  }

  /// The derivative of a . mobility() b by the strain.
  SymmetricTensor<2, dim> derivative(const Tensor<1, dim> &a, const Tensor<1, dim> &b) const
  {
    const Tensor<1, dim> &n = axes[0].second;
    SymmetricTensor<2, dim> sum = 3 * (a * b - (a * n) * (b * n)) * symmetric_product(n, n);
    for (unsigned int j = 1; j < dim; ++j) // n turns toward the other axes
      if (const auto &[value, m] = axes[j]; axes[0].first - value > 1e-6 * opening)
        sum -= opening / (axes[0].first - value) * ((a * m) * (b * n) + (a * n) * (b * m)) *
               symmetric_product(n, m);
    return factor * opening * opening * sum;
  }

private:
  PrincipalAxes<dim> axes;
  double opening, factor;
};
} // namespace duofrac::published
