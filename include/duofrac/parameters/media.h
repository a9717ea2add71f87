#pragma once

#include <duofrac/parameters/geometry.h>

namespace duofrac::parameters
{
struct Rock
{
  /// The constants of transversely isotropic rock that involve the normal to its bedding.
  struct Bedding
  {
    Coordinates normal;
    std::optional<Expression> young_modulus, poisson_ratio, shear_modulus;
  };

  Rock(Reader &reader, unsigned int dim);

  /// Whether the pore pressure can change.
  bool is_porous() const { return !biot_coefficient.is_zero() || is_permeable(); }

  bool is_permeable() const
  {
    return !permeability.is_zero() ||
           std::any_of(other_permeabilities.begin(), other_permeabilities.end(),
                       [](const Expression &along_axis) { return !along_axis.is_zero(); });
  }

  /// Gc depends on the moduli too, where the case gives K_Ic.
  bool has_uniform_toughness() const
  {
    return energy_release_rate ? energy_release_rate->is_constant()
                               : fracture_toughness->is_constant() && young_modulus.is_constant() &&
                                     poisson_ratio.is_constant();
  }

  const Expression &permeability_along(const unsigned int axis) const
  {
    return axis > 0 && axis <= other_permeabilities.size() ? other_permeabilities[axis - 1]
                                                           : permeability;
  }

  Expression young_modulus, poisson_ratio;
  std::optional<Expression> energy_release_rate, fracture_toughness; ///< exactly one of them
  std::optional<Expression> tensile_strength;
  std::optional<Bedding> bedding;
  std::optional<Expression> friction; ///< of the cracks that grow
  std::optional<Expression> residual_aperture;
  Expression closure_stress;
  Expression biot_coefficient, porosity;
  Expression permeability;                      ///< along x
  std::vector<Expression> other_permeabilities; ///< along y and z; none if the rock is isotropic
};

struct Fluid
{
  explicit Fluid(Reader &reader);

  double viscosity, compressibility, density, vapor_pressure;

  /// In the crack, shear stress = consistency (shear rate)^flow_index.
  double consistency, flow_index;
};

struct InSituState
{
  InSituState(Reader &reader, unsigned int dim);

  /// Tension positive. For `span`, see Expression::mean().
  template <int dim>
  SymmetricTensor<2, dim> stress(const Point<dim> &point, const unsigned int material_id = 0,
                                 const Tensor<1, dim> &span = {}) const
  {
    SymmetricTensor<2, dim> sigma;
    for (unsigned int k = 0; k < compressive_stress.size(); ++k)
      sigma.access_raw_entry(k) = -compressive_stress[k].mean(point, span, material_id);
    return sigma;
  }

  std::vector<Expression> compressive_stress;
  Expression pore_pressure;
  Coordinates gravity;
};
} // namespace duofrac::parameters
