#pragma once

#include <duofrac/material/crack_frame.h>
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
///
/// A crack across the mesh distorts its cells as it opens. The split would read that as compression
/// along the crack, and lock. To the share CrackFrame::openness, psi+ is therefore that of a fluid
/// that carries the in-situ stress along the crack: all energy, but that of a loss of volume.
template <int dim>
class CrackResponse
{
public:
  /// `strain` is the compliance times sigma_intact + alpha_m (p_p - p_0) delta, that is, the strain
  /// of the displacement plus that of the in-situ stress. `pressure` is p_c - alpha_m (p_p - p_0).
  CrackResponse(const Elasticity<dim> &elasticity, const SymmetricTensor<2, dim> &strain,
                const double pressure, const double phase_field, const CrackFrame<dim> &frame = {})
      : elasticity(elasticity),
        loss(stiffness_loss(phase_field)),
        solid(1 - frame.openness),
        fluid(frame.openness),
        split(strain + pressure * elasticity.compliance() * identity<dim>(), elasticity),
        freed(strain + pressure * elasticity.compliance() * identity<dim>() - frame.held_strain),
        dilates(trace(freed) > 0)
  {
    if (!dilates)
      freed = deviator(freed);
  }

  bool is_open() const { return fluid > 0 || split.is_open(); }

  /// psi+(e), which drives damage.
  double driving_energy() const
  {
    return solid * split.energy() + fluid * (freed * elasticity.stress(freed)) / 2;
  }

  SymmetricTensor<2, dim> stress_relief() const
  {
    return loss * (solid * split.stress() + fluid * elasticity.stress(freed));
  }

  /// The crack volume in a unit of rock.
  double content() const
  {
    return loss * (solid * split.positive_trace() + (dilates ? fluid * trace(freed) : 0));
  }

  /// C_m - C_eff
  SymmetricTensor<4, dim> softening() const
  {
    if (fluid == 0)
      return loss * split.tangent();
    const Elasticity<dim> released{dilates ? elasticity.lambda : -2 * elasticity.mu / dim,
                                   elasticity.mu};
    return loss * solid * split.tangent() + loss * fluid * released.tangent();
  }

  /// alpha_c: the derivative of content() by the strain, and of stress_relief() by the pressure.
  SymmetricTensor<2, dim> biot_tensor() const
  {
    return loss *
           (solid * split.positive_trace_gradient() + (dilates ? fluid : 0) * identity<dim>());
  }

  /// 1 / N_cc: the derivative of content() by the pressure.
  double storativity() const { return elasticity.compliance() * trace(biot_tensor()); }

private:
  Elasticity<dim> elasticity;
  double loss, solid, fluid;
  NoTensionSplit<dim> split;
  SymmetricTensor<2, dim> freed; ///< the strain whose energy the fluid's share releases
  bool dilates;
};
} // namespace duofrac
