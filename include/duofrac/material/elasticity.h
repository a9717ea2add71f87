#pragma once

#include <duofrac/base/tensors.h>

#include <optional>

namespace duofrac
{
/// Isotropic or transversely isotropic elasticity, in plane strain for dim = 2.
template <int dim>
struct Elasticity
{
  /// With A = a (x) a for its normal a, bedding adds to the stress (Spencer 1984)
  ///
  ///     coupling (A:eps I + tr(eps) A) + 2 shear (A eps + eps A) + axial A:eps A
  struct Bedding
  {
    Tensor<1, dim> normal;
    double coupling, shear, axial;
    double modulus_along, modulus_across; ///< E' against a jump in each direction
    double bulk_modulus;                  ///< in three dimensions
    SymmetricTensor<2, dim> swelling;
  };

  static Elasticity from_young(const double young, const double poisson)
  {
    return {young * poisson / ((1 + poisson) * (1 - 2 * poisson)), young / (2 * (1 + poisson))};
  }

  /// The first two constants hold within the bedding. Throws InputError if the energy of some
  /// strain would not be positive.
  static Elasticity bedded(double young, double poisson, double young_across, double poisson_across,
                           std::optional<double> shear_across, const Tensor<1, dim> &normal);

  /// k_m in 3D. In plane strain the in-plane modulus lambda + mu takes its place.
  double bulk_modulus() const { return bedding ? 1 / trace(swelling()) : lambda + 2 * mu / dim; }
  double bulk_modulus_in_3d() const
  {
    return bedding ? bedding->bulk_modulus : lambda + 2 * mu / 3;
  }
  double poisson_ratio() const { return lambda / (2 * (lambda + mu)); }
  double constrained_modulus() const { return lambda + 2 * mu; }

  /// E' = E / (1 - nu^2). With bedding, a mean over the directions.
  double plane_strain_modulus() const
  {
    return bedding ? std::sqrt(bedding->modulus_along * bedding->modulus_across)
                   : 4 * mu * (lambda + mu) / (lambda + 2 * mu);
  }

  /// E' times the jump near a tip, which gives the stress intensities. With bedding E' is a tensor,
  /// the same for a crack at any angle (Barnett and Lothe 1973).
  Tensor<1, dim> times_plane_strain_modulus(const Tensor<1, dim> &jump) const
  {
    if (!bedding)
      return plane_strain_modulus() * jump;
    const Tensor<1, dim> across = (jump * bedding->normal) * bedding->normal;
    return bedding->modulus_across * across + bedding->modulus_along * (jump - across);
  }

  SymmetricTensor<2, dim> stress(const SymmetricTensor<2, dim> &strain) const
  {
    SymmetricTensor<2, dim> result = 2 * mu * strain;
    for (unsigned int d = 0; d < dim; ++d)
      result[d][d] += lambda * trace(strain);
    if (bedding)
      result += stress_of_bedding(strain);
    return result;
  }

  SymmetricTensor<2, dim> strain(const SymmetricTensor<2, dim> &stress) const
  {
    if (bedding)
      return invert(tangent()) * stress;
    return (stress - lambda * trace(stress) / (dim * bulk_modulus()) * identity<dim>()) / (2 * mu);
  }

  /// The strain whose stress is a unit of isotropic tension, and its mean over the axes.
  SymmetricTensor<2, dim> swelling() const
  {
    return bedding ? bedding->swelling : identity<dim>() / (dim * lambda + 2 * mu);
  }
  double compliance() const { return 1 / (dim * bulk_modulus()); }

  SymmetricTensor<4, dim> tangent() const
  {
    const auto isotropic = lambda * outer_product(identity<dim>(), identity<dim>()) +
                           2 * mu * dealii::identity_tensor<dim>();
    return bedding ? isotropic + tangent_of_bedding() : isotropic;
  }

  /// By how much the bulk modulus exceeds that at a Poisson ratio of 1/3. Without this part, nearly
  /// incompressible rock has its plane-strain modulus as its constrained one.
  double excess_bulk_modulus() const { return std::max(bulk_modulus_in_3d() - 8 * mu / 3, 0.); }

  /// With a bulk modulus that is lower by so much.
  Elasticity softened(double loss) const;

  double lambda, mu; ///< within the bedding, if there is one
  std::optional<Bedding> bedding = {};

private:
  SymmetricTensor<2, dim> stress_of_bedding(const SymmetricTensor<2, dim> &strain) const;
  SymmetricTensor<4, dim> tangent_of_bedding() const;
};
} // namespace duofrac
