#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/material/no_tension_split.h>
#include <duofrac/parameters/method.h>

namespace duofrac
{
/// The part of a strain's energy that damage can release, and its derivatives.
template <int dim>
struct TensilePart
{
  double energy = 0;
  SymmetricTensor<2, dim> stress;
  SymmetricTensor<4, dim> tangent; ///< only to the second order
  bool is_open = false;
};

/// That of the positive principal strains, and of a positive dilatation (Miehe et al. 2010).
template <int dim>
TensilePart<dim> spectral_part(const Elasticity<dim> &elasticity,
                               const SymmetricTensor<2, dim> &strain, const bool with_tangent)
{
  const PrincipalAxes<dim> axes = principal_axes(strain);
  const double lambda = trace(strain) > 0 ? elasticity.lambda : 0;
  TensilePart<dim> part{0, lambda * trace(strain) * identity<dim>(), {}, axes[0].first > 0};
  if (with_tangent)
    part.tangent = outer_product(lambda * identity<dim>(), identity<dim>());
  for (unsigned int i = 0; i < dim && axes[i].first > 0; ++i) {
    const auto &[stretch, axis] = axes[i];
    part.stress += 2 * elasticity.mu * stretch * symmetric_product(axis, axis);
    for (unsigned int j = i; j < dim && with_tangent; ++j) {
      const SymmetricTensor<2, dim> dyad = symmetric_product(axis, axes[j].second);
      const double share = axes[j].first > 0 ? 1 : stretch / (stretch - axes[j].first);
      part.tangent += outer_product((i == j ? 2 : 4) * elasticity.mu * share * dyad, dyad);
    }
  }
  part.energy = part.stress * strain / 2;
  return part;
}

/// All but that of a loss of volume (Amor et al. 2009).
template <int dim>
TensilePart<dim> volumetric_part(const Elasticity<dim> &elasticity,
                                 const SymmetricTensor<2, dim> &strain)
{
  const double kept = trace(strain) > 0 ? 0 : elasticity.bulk_modulus_in_3d();
  const auto tangent =
      elasticity.tangent() - outer_product(kept * identity<dim>(), identity<dim>());
  return {strain * tangent * strain / 2, tangent * strain, tangent, strain.norm() > 0};
}

template <int dim>
TensilePart<dim> tensile_part(const parameters::PhaseField::Split split,
                              const Elasticity<dim> &elasticity,
                              const SymmetricTensor<2, dim> &strain, const bool with_tangent)
{
  if (split == parameters::PhaseField::Split::spectral)
    return spectral_part(elasticity, strain, with_tangent);
  if (split == parameters::PhaseField::Split::volumetric)
    return volumetric_part(elasticity, strain);
  const NoTensionSplit<dim> open(strain, elasticity);
  if (!open.is_open())
    return {};
  return {open.energy(), open.stress(), with_tangent ? open.tangent() : SymmetricTensor<4, dim>(),
          true};
}

/// Microcracks of every direction: psi is the tensile energy of `face_strain`, the strain of the
/// intact stress plus the crack's pressure.
///
/// They alone would carry the shear across a notch as a diagonal compression. So the strains in
/// `slips` are free as well, and the split applies to what those leave.
template <int dim>
CrackResponse<dim>
band_response(const Elasticity<dim> &elasticity, SymmetricTensor<2, dim> face_strain,
              const double loss, const typename CrackResponse<dim>::Order order,
              const parameters::PhaseField::Split split = parameters::PhaseField::Split::no_tension,
              std::vector<SymmetricTensor<2, dim>> slips = {})
{
  // Orthonormal in the energy, each slip adds half the square of its amount.
  std::array<double, dim - 1> amounts{};
  for (unsigned int k = 0; k < slips.size(); ++k) {
    for (unsigned int earlier = 0; earlier < k; ++earlier)
      slips[k] -= (slips[k] * elasticity.stress(slips[earlier])) * slips[earlier];
    slips[k] /= std::sqrt(slips[k] * elasticity.stress(slips[k]));
    amounts[k] = slips[k] * elasticity.stress(face_strain);
    face_strain -= amounts[k] * slips[k];
  }
  const bool with_tangent = order == CrackResponse<dim>::Order::second;
  TensilePart<dim> part = tensile_part(split, elasticity, face_strain, with_tangent);
  for (unsigned int k = 0; k < slips.size(); ++k) {
    const SymmetricTensor<2, dim> stress = elasticity.stress(slips[k]);
    part.energy += amounts[k] * amounts[k] / 2;
    part.stress += (amounts[k] - part.stress * slips[k]) * stress;
    if (!with_tangent)
      continue;
    const SymmetricTensor<2, dim> coupling = part.tangent * slips[k];
    part.tangent += outer_product((1 + coupling * slips[k]) * stress - coupling, stress) -
                    outer_product(stress, coupling);
  }

  CrackResponse<dim> response;
  if (!part.is_open && slips.empty())
    return response;
  response.is_open = part.is_open;
  response.openness = part.is_open ? 1 : 0;
  response.driving_energy = part.energy;
  response.stress_relief = loss * part.stress;
  response.content = elasticity.compliance() * trace(response.stress_relief);
  if (with_tangent) {
    response.softening = loss * part.tangent;
    response.biot_tensor = elasticity.compliance() * (response.softening * identity<dim>());
    response.storativity = elasticity.compliance() * trace(response.biot_tensor);
  }
  return response;
}
} // namespace duofrac
