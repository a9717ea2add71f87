#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/range.h>
#include <duofrac/parameters/reader.h>

#include <array>

namespace duofrac::parameters
{
/// Coulomb's strength less the shear, for an effective traction on the unit normal n.
template <int dim>
double coulomb_margin(const double friction, const double cohesion, const Tensor<1, dim> &traction,
                      const Tensor<1, dim> &n)
{
  return cohesion + friction * std::max(-(traction * n), 0.) -
         perpendicular_part(traction, n).norm();
}

/// What the faces of an initial crack do while they touch.
struct Contact
{
  /// One of the members, as an entry and as a column of a file.
  struct Property
  {
    std::optional<double> Contact::*member;
    Declaration declaration;
    std::string short_name;
    Range range;
  };

  static const std::array<Property, 5> &properties();

  /// A natural fracture, as opposed to a mere notch.
  bool is_natural() const { return friction || hydraulic_aperture; }

  /// How much more shear the faces could bear, under an effective traction on the unit normal n.
  /// They must have friction.
  template <int dim>
  double margin_to_slip(const Tensor<1, dim> &traction, const Tensor<1, dim> &n) const
  {
    return coulomb_margin(*friction, cohesion.value_or(0), traction, n);
  }

  auto values() const
  {
    return std::tuple(friction, cohesion, hydraulic_aperture, dilation_angle, closure_stress);
  }

  std::optional<double> friction, cohesion, hydraulic_aperture, dilation_angle, closure_stress;
};
} // namespace duofrac::parameters
