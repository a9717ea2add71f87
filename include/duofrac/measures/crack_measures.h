#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// The sharp crack that a state stands for.
///
/// Let chi(v) fall smoothly from 1 in broken rock to 0 in intact rock. A line along the normal n
/// that crosses the crack sees chi rise to 1 and fall again, however wide the band is. The crack's
/// area is thus the integral of |grad chi . n| / 2, and it ends where v passes v_cr / 2.
template <int dim>
struct CrackMeasures
{
  /// Collective.
  CrackMeasures(const Medium<dim> &medium, const State<dim> &state);

  /// The integral of the crack volume across the band. It is the full opening on the crack, and
  /// fades with chi to either side.
  Vector aperture;

  /// The share of that opening that holds fluid.
  Vector saturation;

  double area = 0; ///< a length in 2D
  double fluid_area = 0;
  double volume = 0;
  double fluid_volume = 0;

  /// The greatest integral of 1 - v across the band, over that of an ideal one: 1 if it is narrow.
  double widening = 0;
};
} // namespace duofrac
