#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/media.h>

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
    return lambda * trace(strain) * identity<dim>() + 2 * mu * strain;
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

/// The intact rock at one point, with its pore fluid.
template <int dim>
struct Rock
{
  static Rock at(const Point<dim> &x, const parameters::Rock &rock, const parameters::Fluid &fluid,
                 const unsigned int material_id = 0)
  {
    const auto value = [&](const Expression &field) { return field(x, 0, material_id); };
    const auto elasticity =
        Elasticity<dim>::from_young(value(rock.young_modulus), value(rock.poisson_ratio));
    const double alpha = value(rock.biot_coefficient), porosity = value(rock.porosity);
    const double grain_compliance = (1 - alpha) / (elasticity.lambda + 2 * elasticity.mu / 3);
    return {elasticity,
            rock.energy_release_rate
                ? value(*rock.energy_release_rate)
                : std::pow(value(*rock.fracture_toughness), 2) / elasticity.plane_strain_modulus(),
            alpha,
            std::max(alpha - porosity, 0.) * grain_compliance + porosity * fluid.compressibility,
            value(rock.permeability) / fluid.viscosity};
  }

  /// K' / E': the sharp crack opens by this times the root of the distance from its tip.
  double tip_opening_factor() const
  {
    return std::sqrt(32 / dealii::numbers::PI * energy_release_rate /
                     elasticity.plane_strain_modulus());
  }

  /// What a unit of pore pressure adds to the pores by stretching the rock in one direction.
  double uniaxial_compliance() const
  {
    return biot_coefficient * biot_coefficient / elasticity.constrained_modulus();
  }

  /// The tension at which AT1 damage begins.
  double strength(const double length_scale) const
  {
    return std::sqrt(3 * elasticity.plane_strain_modulus() * energy_release_rate /
                     (8 * length_scale));
  }

  Elasticity<dim> elasticity;
  double energy_release_rate; ///< Gc
  double biot_coefficient;    ///< alpha_m
  double storativity;         ///< 1 / N_m, with the fluid's compressibility
  double mobility;            ///< permeability / viscosity
};
} // namespace duofrac
