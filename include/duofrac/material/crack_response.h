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
/// A crack across the mesh shears its cells as it opens, and the split would read that shear as
/// compression and resist. In an open crack the shear thus bypasses the split, and counts to psi+.
template <int dim>
class CrackResponse
{
public:
  /// `strain` is the compliance times sigma_intact + alpha_m (p_p - p_0) delta, that is, the strain
  /// of the displacement plus that of the in-situ stress. `pressure` is p_c - alpha_m (p_p - p_0).
  CrackResponse(const Elasticity<dim> &elasticity, const SymmetricTensor<2, dim> &strain,
                const double pressure, const double phase_field, const CrackFrame<dim> &frame = {})
      : compliance(elasticity.compliance()), loss(stiffness_loss(phase_field)),
        normal(frame.normal), slip(frame.slip), slip_modulus(2 * elasticity.mu * slip * (2 - slip)),
        shear(shear_part(strain)),
        split(strain - slip * shear + pressure * compliance * identity<dim>(), elasticity)
  {
  }

  bool is_open() const { return slip > 0 || split.is_open(); }

  /// psi+(e), which drives damage.
  double driving_energy() const { return split.energy() + slip_modulus * (shear * shear) / 2; }

  SymmetricTensor<2, dim> stress_relief() const
  {
    return loss * (without_slip(split.stress()) + slip_modulus * shear);
  }

  /// The crack volume in a unit of rock.
  double content() const { return loss * split.positive_trace(); }

  /// C_m - C_eff
  SymmetricTensor<4, dim> softening() const
  {
    if (slip == 0)
      return loss * split.tangent();
    const PrincipalAxes<dim> axes = principal_axes(symmetric_product(normal, normal));
    SymmetricTensor<4, dim> tangent = split.tangent();
    for (unsigned int d = 1; d < dim; ++d) {
      // Shrinks the tangent from both sides along one unit shear s: (1 - slip s s) T (1 - slip s s).
      const SymmetricTensor<2, dim> s = std::sqrt(2.) * symmetric_product(normal, axes[d].second);
      const SymmetricTensor<2, dim> image = tangent * s;
      const SymmetricTensor<2, dim> change = (slip * slip * (image * s) + slip_modulus) / 2 * s - slip * image;
      tangent += outer_product(change, s) + outer_product(s, change);
    }
    return loss * tangent;
  }

  /// alpha_c: the derivative of content() by the strain, and of stress_relief() by the pressure.
  SymmetricTensor<2, dim> biot_tensor() const
  {
    return loss * without_slip(split.positive_trace_gradient());
  }

  /// 1 / N_cc: the derivative of content() by the pressure.
  double storativity() const { return compliance * trace(biot_tensor()); }

private:
  /// The components between the normal and the crack's plane; none where nothing slips.
  SymmetricTensor<2, dim> shear_part(const SymmetricTensor<2, dim> &tensor) const
  {
    if (slip == 0)
      return {};
    const Tensor<1, dim> across = tensor * normal;
    return 2 * symmetric_product(across - (across * normal) * normal, normal);
  }

  SymmetricTensor<2, dim> without_slip(const SymmetricTensor<2, dim> &tensor) const
  {
    return tensor - slip * shear_part(tensor);
  }

  double compliance;
  double loss;
  Tensor<1, dim> normal;
  double slip, slip_modulus;
  SymmetricTensor<2, dim> shear;
  NoTensionSplit<dim> split;
};
} // namespace duofrac
