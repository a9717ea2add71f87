#pragma once

#include <duofrac/material/elasticity.h>
#include <duofrac/parameters/media.h>

namespace duofrac
{
/// The intact rock at one point, with its pore fluid.
template <int dim>
struct Rock
{
  /// For `span`, see Expression::mean().
  static Rock at(const Point<dim> &x, const parameters::Rock &rock, const parameters::Fluid &fluid,
                 const unsigned int material_id = 0, const Tensor<1, dim> &span = {})
  {
    const auto value = [&](const Expression &field) { return field.mean(x, span, material_id); };
    const auto given = [&](const std::optional<Expression> &field) {
      return field ? std::optional(value(*field)) : std::nullopt;
    };
    const double young = value(rock.young_modulus), poisson = value(rock.poisson_ratio);
    const auto &bedding = rock.bedding;
    const auto elasticity =
        bedding
            ? Elasticity<dim>::bedded(young, poisson, given(bedding->young_modulus).value_or(young),
                                      given(bedding->poisson_ratio).value_or(poisson),
                                      given(bedding->shear_modulus), to_point<dim>(bedding->normal))
            : Elasticity<dim>::from_young(young, poisson);
    const double alpha = value(rock.biot_coefficient), porosity = value(rock.porosity);
    const double grain_compliance = (1 - alpha) / elasticity.bulk_modulus_in_3d();
    SymmetricTensor<2, dim> mobility;
    for (unsigned int d = 0; d < dim; ++d)
      mobility[d][d] = value(rock.permeability_along(d)) / fluid.viscosity;
    return {elasticity,
            toughness_at(x, rock, material_id, span),
            alpha,
            std::max(alpha - porosity, 0.) * grain_compliance + porosity * fluid.compressibility,
            mobility,
            given(rock.friction),
            given(rock.residual_aperture),
            value(rock.closure_stress)};
  }

  /// Gc alone. Bedded rock is never given by its K_Ic.
  static double toughness_at(const Point<dim> &x, const parameters::Rock &rock,
                             const unsigned int material_id, const Tensor<1, dim> &span = {})
  {
    const auto value = [&](const Expression &field) { return field.mean(x, span, material_id); };
    return rock.energy_release_rate
               ? value(*rock.energy_release_rate)
               : std::pow(value(*rock.fracture_toughness), 2) *
                     (1 - std::pow(value(rock.poisson_ratio), 2)) / value(rock.young_modulus);
  }

  /// K' / E': the sharp crack opens by this times the root of the distance from its tip.
  double tip_opening_factor() const
  {
    return std::sqrt(32 / dealii::numbers::PI * energy_release_rate /
                     elasticity.plane_strain_modulus());
  }

  /// The mean opening of a cell that such a tip has just crossed.
  double opening_of_tip_cell(const double h) const
  {
    return 2. / 3 * tip_opening_factor() * std::sqrt(h);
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

  /// The tensile strength that rocks of this toughness have in the laboratory (Zhang 2002).
  double usual_strength() const
  {
    return 6.88 * std::sqrt(elasticity.plane_strain_modulus() * energy_release_rate);
  }

  Elasticity<dim> elasticity;
  double energy_release_rate;          ///< Gc
  double biot_coefficient;             ///< alpha_m
  double storativity;                  ///< 1 / N_m, with the fluid's compressibility
  SymmetricTensor<2, dim> mobility;    ///< permeability / viscosity
  std::optional<double> friction = {}; ///< of the cracks that grow in it
  std::optional<double> residual_aperture = {};
  double closure_stress = 0;
};
} // namespace duofrac
