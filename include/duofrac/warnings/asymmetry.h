#pragma once

#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// A plane that is normal to an axis.
struct MirrorPlane
{
  Point<3> image_of(Point<3> x) const
  {
    x[axis] = 2 * position - x[axis];
    return x;
  }

  unsigned int axis;
  double position;
};

/// What differs between the two sides of a face of the box, within `extent` of the first inlet. A
/// crack that lies wholly in the box stands for its image too. The case must have an initial crack.
std::optional<std::string> find_asymmetry(const Parameters &parameters, const MirrorPlane &mirror,
                                          double extent);
} // namespace duofrac
