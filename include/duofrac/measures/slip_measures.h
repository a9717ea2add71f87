#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// How far the faces of the cracks have slid.
template <int dim>
struct SlipMeasures
{
  /// Collective.
  SlipMeasures(const Medium<dim> &medium, const State<dim> &state);

  /// The size of the jump along the crack, at the nodes of its cells.
  Vector slip;

  /// Over the initial cracks with friction: the area that has slid, which is a length in 2D, and
  /// the integral of the shear modulus times the slip.
  double area = 0, seismic_moment = 0;
};
} // namespace duofrac
