#pragma once

#include <duofrac/measures/slip_measures.h>

namespace duofrac
{
/// The sharp crack that a state stands for.
template <int dim>
struct CrackMeasures
{
  /// Collective.
  CrackMeasures(const Medium<dim> &medium, const State<dim> &state);

  /// The full opening, at the nodes of the crack's cells.
  Vector aperture;

  /// The share of that opening that holds fluid.
  Vector saturation;

  SlipMeasures<dim> sliding;

  /// A length in 2D. A natural fracture counts only where it has opened.
  double area = 0;
  double fluid_area = 0;
  double volume = 0;
  double fluid_volume = 0;

  /// The corners of the box around the cracks that the injected fluid has reached, or around all if
  /// there is no inlet. Nan without a crack.
  Point<dim> lower_end, upper_end;

  /// The greatest integral of 1 - v across the band, over that of an ideal one: 1 if it is narrow.
  double widening = 0;
};
} // namespace duofrac
