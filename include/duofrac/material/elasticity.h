#pragma once

#include <duofrac/base/tensors.h>

namespace duofrac
{
/// Isotropic elasticity, in plane strain for dim = 2.
template <int dim>
struct Elasticity
{
  static Elasticity from_young(const double young, const double poisson)
  {
    return {young * poisson / ((1 + poisson) * (1 - 2 * poisson)), young / (2 * (1 + poisson))};
  }

  /// k_m in 3D. In plane strain the in-plane modulus lambda + mu takes its place.
  double bulk_modulus() const { return lambda + 2 * mu / dim; }
  double poisson_ratio() const { return lambda / (2 * (lambda + mu)); }

  double constrained_modulus() const { return lambda + 2 * mu; }

  /// E' = E / (1 - nu^2)
  double plane_strain_modulus() const { return 4 * mu * (lambda + mu) / (lambda + 2 * mu); }

  SymmetricTensor<2, dim> stress(const SymmetricTensor<2, dim> &strain) const
  {
    SymmetricTensor<2, dim> result = 2 * mu * strain;
    for (unsigned int d = 0; d < dim; ++d)
      result[d][d] += lambda * trace(strain);
    return result;
  }

  SymmetricTensor<2, dim> strain(const SymmetricTensor<2, dim> &stress) const
  {
    return (stress - lambda * trace(stress) / (dim * bulk_modulus()) * identity<dim>()) / (2 * mu);
  }

  /// The strain whose stress is a unit of isotropic tension: delta / (3 k_m).
  double compliance() const { return 1 / (dim * bulk_modulus()); }

  SymmetricTensor<4, dim> tangent() const
  {
    return lambda * outer_product(identity<dim>(), identity<dim>()) +
           2 * mu * dealii::identity_tensor<dim>();
  }

  double lambda, mu;
};
} // namespace duofrac
