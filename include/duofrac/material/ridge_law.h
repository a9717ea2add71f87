#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/material/elasticity.h>

namespace duofrac
{
/// How a crack passes a Gauss point, and what loads its faces.
template <int dim>
struct CrackFaces
{
  Tensor<1, dim> normal;
  Tensor<1, dim> side_gradient; ///< m: a jump j of the displacement is the strain sym(j (x) m)
  Tensor<1, dim> load;          ///< the in-situ traction, plus the crack's pressure
  bool can_slip;

  /// The area of crack in a unit of rock.
  double density() const { return normal * side_gradient; }

  /// What pulls on the jump, where the rock's stress has changed by `stress`.
  Tensor<1, dim> force(const SymmetricTensor<2, dim> &stress) const
  {
    return stress * side_gradient + density() * load;
  }
};

/// psi is the most energy that a jump across the crack can release, without overlap of the faces.
///
/// The components of the jump are made orthonormal in the energy, so that each adds half the square
/// of its force. The opening comes last, and so can be left out where it would be negative.
template <int dim>
CrackResponse<dim> ridge_response(const Elasticity<dim> &elasticity,
                                  const SymmetricTensor<2, dim> &strain,
                                  const CrackFaces<dim> &faces, const double loss,
                                  const typename CrackResponse<dim>::Order order)
{
  CrackResponse<dim> response;
  if (faces.density() <= 0)
    return response;
  const Tensor<1, dim> force = faces.force(elasticity.stress(strain));
  const auto tangents =
      faces.can_slip ? tangents_of(faces.normal) : std::array<Tensor<1, dim>, dim - 1>();
  std::array<Tensor<1, dim>, dim> jumps;
  for (unsigned int k = faces.can_slip ? 0 : dim - 1; k < dim; ++k) {
    const bool is_opening = k == dim - 1;
    Tensor<1, dim> &jump = jumps[k] = is_opening ? faces.normal : tangents[k];
    const auto stress_of_jump = [&] {
      return elasticity.stress(symmetric_product(jump, faces.side_gradient));
    };
    const Tensor<1, dim> resistance = stress_of_jump() * faces.side_gradient;
    for (unsigned int earlier = 0; earlier < k; ++earlier)
      jump -= (resistance * jumps[earlier]) * jumps[earlier];
    jump /= std::sqrt(resistance * jump);

    const double amount = force * jump;
    if (is_opening && amount < 0)
      break;
    const SymmetricTensor<2, dim> stress = stress_of_jump();
    const double volume = is_opening ? faces.density() * (jump * faces.normal) : 0;
    response.is_open = is_opening;
    response.driving_energy += amount * amount / 2;
    response.stress_relief += loss * amount * stress;
    response.jump += loss * amount * jump;
    response.content += loss * amount * volume;
    if (order == CrackResponse<dim>::Order::second) {
      response.softening += outer_product(loss * stress, stress);
      response.biot_tensor += loss * volume * stress;
      response.storativity += loss * volume * volume;
    }
  }
  return response;
}

/// A junction keeps a thousandth of its stiffness, or a node amid such cells would float.
inline constexpr double junction_loss = 0.999;

/// Where two open cracks meet, their jumps can make any strain. The cell is then a fluid: psi is
/// all of the energy but that of a loss of volume.
template <int dim>
CrackResponse<dim> junction_response(const Elasticity<dim> &elasticity,
                                     const SymmetricTensor<2, dim> &strain,
                                     const double net_pressure, double loss)
{
  loss *= junction_loss;
  const auto face_strain = strain + net_pressure * elasticity.swelling();
  CrackResponse<dim> response;
  response.is_open = trace(face_strain) >= 0;
  const double kept = response.is_open ? 0 : elasticity.bulk_modulus();
  const auto released =
      elasticity.stress(face_strain) - kept * trace(face_strain) * identity<dim>();
  response.driving_energy = face_strain * released / 2;
  response.stress_relief = loss * released;
  response.softening =
      loss * (elasticity.tangent() - outer_product(kept * identity<dim>(), identity<dim>()));
  if (response.is_open) {
    response.content = loss * trace(face_strain);
    response.biot_tensor = loss * identity<dim>();
    response.storativity = loss * dim * elasticity.compliance();
  }
  return response;
}
} // namespace duofrac
