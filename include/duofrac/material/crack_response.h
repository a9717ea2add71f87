#pragma once

#include <duofrac/material/no_tension_split.h>

namespace duofrac
{
/// kappa: what is left of the tensile stiffness in broken rock.
inline constexpr double residual_stiffness = 1e-8;

/// 1 - g(v)
inline double stiffness_loss(const double phase_field)
{
  return (1 - residual_stiffness) * (1 - phase_field * phase_field);
}

/// What damage adds to the response of intact poroelastic rock.
///
/// The potential of the dual continuum is Biot's, less (1 - g) psi+(e). Here e is the strain of the
/// stress that acts on the crack faces, sigma_intact + p_c delta. All members are derivatives of
/// that one term:
///
///     stress          sigma  = sigma_intact - stress_relief()
///     crack content   zeta_c = content()
///     pore content    zeta_p = zeta_intact - alpha_m content()
template <int dim>
class CrackResponse
{
public:
  /// `strain` is the compliance times sigma_intact + alpha_m (p_p - p_0) delta, that is, the strain
  /// of the displacement plus that of the in-situ stress. `pressure` is p_c - alpha_m (p_p - p_0).
  CrackResponse(const Elasticity<dim> &elasticity, const SymmetricTensor<2, dim> &strain,
                const double pressure, const double phase_field)
      : compliance(elasticity.compliance()),
        loss(stiffness_loss(phase_field)),
        split(strain + pressure * compliance * identity<dim>(), elasticity)
  {
  }

  bool is_open() const { return split.is_open(); }

  /// psi+(e), which drives damage.
  double driving_energy() const { return split.energy(); }

  SymmetricTensor<2, dim> stress_relief() const { return loss * split.stress(); }

  /// The crack volume in a unit of rock.
  double content() const { return loss * split.positive_trace(); }

  /// C_m - C_eff
  SymmetricTensor<4, dim> softening() const { return loss * split.tangent(); }

  /// alpha_c: the derivative of content() by the strain, and of stress_relief() by the pressure.
  SymmetricTensor<2, dim> biot_tensor() const { return loss * split.positive_trace_gradient(); }

  /// 1 / N_cc: the derivative of content() by the pressure.
  double storativity() const { return compliance * trace(biot_tensor()); }

private:
  double compliance;
  double loss;
  NoTensionSplit<dim> split;
};
} // namespace duofrac
