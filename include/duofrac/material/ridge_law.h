#pragma once

#include <duofrac/material/asperities.h>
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
  Asperities asperities = {};
  bool loads_risers = false;

  /// The area of crack in a unit of rock.
  double density() const { return std::max(normal * side_gradient, 0.); }

  /// Across the mesh the faces are a staircase, and a net pressure pushes on its risers too.
  /// Otherwise a wedge with that pressure all round would bend. Near a tip these forces do not
  /// cancel, and would shear it.
  Tensor<1, dim> risers() const
  {
    return loads_risers && load * normal > 0 ? perpendicular_part(side_gradient, normal)
                                             : Tensor<1, dim>();
  }

  /// What pulls on the jump, where the rock's stress has changed by `stress`.
  Tensor<1, dim> force(const SymmetricTensor<2, dim> &stress) const
  {
    return stress * side_gradient + density() * load + (load * normal) * risers();
  }
};

/// psi is the most energy that a jump across the crack can release, without overlap of the faces.
///
/// The components of the jump are made orthonormal in the energy, so that each adds half the square
/// of its force. The opening comes last, and so the contact can be solved for it alone.
template <int dim>
CrackResponse<dim> ridge_response(const Elasticity<dim> &elasticity,
                                  const SymmetricTensor<2, dim> &strain,
                                  const CrackFaces<dim> &faces, const double loss,
                                  const typename CrackResponse<dim>::Order order)
{
  CrackResponse<dim> response;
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

    double amount = force * jump, slope = 1;
    if (is_opening) {
      const double unit = jump * faces.normal;
      const Asperities::Gap gap =
          faces.asperities.gap(amount * unit, faces.density() * unit * unit);
      if (gap.slope == 0)
        break;
      amount = gap.opening / unit;
      response.openness = slope = gap.slope;
      response.is_open = slope == 1;
    }
    const SymmetricTensor<2, dim> stress = stress_of_jump();
    const double volume = is_opening ? faces.density() * (jump * faces.normal) : 0;
    response.driving_energy += amount * amount / 2;
    response.stress_relief += loss * amount * stress;
    response.jump += loss * amount * jump;
    response.content += loss * amount * volume;
    if (order == CrackResponse<dim>::Order::second) {
      response.softening += outer_product(loss * slope * stress, stress);
      response.biot_tensor += loss * slope * volume * stress;
      response.storativity += loss * slope * volume * (volume + jump * faces.risers());
      response.unclamping += loss * slope * (jump * faces.risers()) * stress;
    }
  }
  return response;
}
} // namespace duofrac
