#pragma once

#include <duofrac/parameters/range.h>
#include <duofrac/parameters/reader.h>

#include <array>

namespace duofrac::parameters
{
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

  static const std::array<Property, 4> &properties();

  /// A natural fracture, as opposed to a mere notch.
  bool is_natural() const { return friction || hydraulic_aperture; }

  /// The greatest shear that the faces bear under an effective compression. They must have
  /// friction.
  double shear_strength(const double compression) const
  {
    return cohesion.value_or(0) + *friction * compression;
  }

  std::optional<double> friction, cohesion, hydraulic_aperture, dilation_angle;
};
} // namespace duofrac::parameters
