#pragma once

#include <duofrac/material/friction_law.h>

namespace duofrac
{
/// A point at which two or more loose cracks meet. Their jumps can make any strain, so the stress
/// no longer follows from the strain. It is what the cracks' faces can bear.
template <int dim>
class Junction
{
public:
  /// The stiffness that the point keeps, so that a node amid junctions has a place.
  static constexpr double residual_share = 1e-4;

  /// Each crack sheds the in-situ shear that exceeds its strength, and the point their mean.
  void add(const CrackFaces<dim> &faces, const Friction &friction)
  {
    ++n_cracks;
    const double tension = faces.load * faces.normal;
    net_pressure = std::max(net_pressure, tension);
    const Tensor<1, dim> shear = perpendicular_part(faces.load, faces.normal);
    const double excess =
        shear.norm() - friction.cohesion + friction.coefficient * std::min(tension, 0.);
    if (excess <= 0)
      return;
    const auto direction = symmetric_product<dim>(2 * faces.normal, shear / shear.norm());
    stress_drop += excess * direction;
    unclamping += (tension < 0 ? friction.coefficient : 0) * direction;
  }

  /// Cracks that `have_opened` hold the point's gain in volume as fluid, and resist a loss of it.
  /// Faces that only slide change the volume of a cell that they cross at an angle, so there the
  /// cells around the junction must keep the contact.
  CrackResponse<dim> response(const Elasticity<dim> &elasticity,
                              const SymmetricTensor<2, dim> &strain, const bool have_opened) const
  {
    constexpr double loss = 1 - residual_share;
    const auto face_strain = strain + (have_opened ? net_pressure : 0) * elasticity.swelling();
    CrackResponse<dim> response;
    response.is_open = have_opened && trace(face_strain) >= 0;
    const double kept = have_opened && !response.is_open ? elasticity.bulk_modulus() : 0;
    response.stress_relief = loss * (elasticity.stress(face_strain) + stress_drop / n_cracks -
                                     kept * trace(face_strain) * identity<dim>());
    response.softening =
        loss * (elasticity.tangent() - outer_product(kept * identity<dim>(), identity<dim>()));
    response.unclamping = loss / n_cracks * unclamping;
    if (response.is_open) {
      response.openness = 1;
      response.content = loss * trace(face_strain);
      response.biot_tensor = loss * identity<dim>();
      response.storativity = loss * dim * elasticity.compliance();
    }
    return response;
  }

private:
  double n_cracks = 0, net_pressure = std::numeric_limits<double>::lowest();
  SymmetricTensor<2, dim> stress_drop, unclamping;
};
} // namespace duofrac
