#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/material/no_tension_split.h>

namespace duofrac
{
/// Microcracks of every direction: psi is the tensile energy of `face_strain`, the strain of the
/// intact stress plus the crack's pressure.
template <int dim>
CrackResponse<dim> band_response(const Elasticity<dim> &elasticity,
                                 const SymmetricTensor<2, dim> &face_strain, const double loss,
                                 const typename CrackResponse<dim>::Order order)
{
  const NoTensionSplit<dim> split(face_strain, elasticity);
  CrackResponse<dim> response;
  if (!split.is_open())
    return response;
  response.is_open = true;
  response.openness = 1;
  response.driving_energy = split.energy();
  response.stress_relief = loss * split.stress();
  response.content = loss * split.positive_trace();
  if (order == CrackResponse<dim>::Order::second) {
    response.softening = loss * split.tangent();
    response.biot_tensor = loss * split.positive_trace_gradient();
    response.storativity = elasticity.compliance() * trace(response.biot_tensor);
  }
  return response;
}
} // namespace duofrac
