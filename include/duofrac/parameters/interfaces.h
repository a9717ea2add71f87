#pragma once

#include <duofrac/parameters/initial_cracks.h>

namespace duofrac::parameters
{
/// A bedding plane or a cemented joint: whole rock, which has a toughness of its own.
struct Interface
{
  /// For rock of this plane-strain modulus.
  double energy_release_rate(const double modulus) const
  {
    return is_intensity ? toughness * toughness / modulus : toughness;
  }

  InitialCracks::Piece shape;
  double toughness;
  bool is_intensity; ///< whether that is K_Ic, or Gc
};

std::vector<Interface> read_interfaces(Reader &reader, unsigned int dim, const Domain &domain);
} // namespace duofrac::parameters
