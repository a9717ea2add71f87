#pragma once

#include <duofrac/base/tensors.h>

namespace duofrac
{
/// kappa: what is left of the tensile stiffness in broken rock.
inline constexpr double residual_stiffness = 1e-8;

/// 1 - g(v)
inline double stiffness_loss(const double phase_field)
{
  return (1 - residual_stiffness) * (1 - phase_field * phase_field);
}

/// What a crack adds to the response of intact poroelastic rock at a point.
///
/// The potential is Biot's less (1 - g) psi, where psi is the energy that the crack would release
/// if it were fully broken. All members are derivatives of that one term, by the strain and by the
/// crack's pressure. ridge_law.h and band_law.h each give a psi. Friction has no
/// potential, so there the derivatives are not symmetric.
template <int dim>
struct CrackResponse
{
  /// Whether a law is to work out the second derivatives.
  enum class Order { first, second };

  /// For a share of the rock that follows another law. The energy is left alone.
  void add(const double share, const CrackResponse &other)
  {
    is_open |= other.is_open;
    openness += share * other.openness;
    stress_relief += share * other.stress_relief;
    content += share * other.content;
    jump += share * other.jump;
    softening += share * other.softening;
    biot_tensor += share * other.biot_tensor;
    storativity += share * other.storativity;
    unclamping += share * other.unclamping;
  }

  SymmetricTensor<2, dim> relief_by_pressure() const { return biot_tensor + unclamping; }

  bool is_open = false;
  double openness = 0;       ///< how freely the faces part: 1 if open, and 0 if shut and rigid
  double driving_energy = 0; ///< psi
  SymmetricTensor<2, dim> stress_relief; ///< sigma = sigma_intact - stress_relief
  double content = 0;                    ///< zeta_c: the crack volume in a unit of rock
  Tensor<1, dim>
      jump; ///< on the ridge: the displacement of the positive face less that of the other

  SymmetricTensor<4, dim> softening;   ///< the derivative of the relief by the strain
  SymmetricTensor<2, dim> biot_tensor; ///< that of the content by the strain
  double storativity = 0;              ///< and by the pressure
  SymmetricTensor<2, dim> unclamping;  ///< what friction adds to that of the relief by the pressure
};
} // namespace duofrac
