#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac::forecast
{
/// An initial crack and the rock around it, with all that the symmetry planes hide.
class Site
{
public:
  /// What a crack meets at one place.
  struct Layer
  {
    double stress; ///< across the crack, compression positive
    double plane_strain_modulus, toughness;
    double carter_coefficient; ///< for Darcy's law, the one that loses as much
  };

  Site(const Parameters &parameters, const parameters::InitialCracks::Piece &crack,
       const parameters::Coordinates &origin);

  /// At this distance from the origin along `dip`. Throws InputError where a field is impossible.
  Layer layer_at(double distance) const;

  /// Whether the point at this offset from the origin, or its mirror image, is in the domain.
  bool holds(const Tensor<1, 3> &offset) const;

  /// The domain's share of the crack's volume.
  double share() const { return std::exp2(-1. * mirrors.size()); }

  /// Unit vectors in the crack: `dip` is the steepest, and `strike` is zero in 2D.
  Tensor<1, 3> dip, strike;

  /// How far the initial crack reaches from the origin, against and along `dip`.
  std::array<double, 2> ends;

private:
  parameters::Coordinates mirrored_into_domain(const Tensor<1, 3> &offset) const;

  template <int dim>
  Layer layer_around(const Point<dim> &x) const;

  const Parameters &parameters;
  parameters::Coordinates origin, normal;
  std::vector<parameters::Face> mirrors; ///< those through the origin
  unsigned int material_id;              ///< at the origin
};
} // namespace duofrac::forecast
