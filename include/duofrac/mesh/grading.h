#pragma once

#include <algorithm>
#include <cmath>

namespace duofrac
{
/// How far from the seeds a cell of a given size must stay.
///
/// Near the crack the size grows as the distance to the power 2/3, and beyond the crack's own
/// extent, where the fields decay fast, to the power 3/2. The error of both zones then vanishes
/// with h, while their cells stay a fixed multiple of the band's.
struct Grading
{
  double clearance(const double size) const
  {
    const double near_field = factor * h * (std::pow(size / h, 1.5) - std::pow(2., 1.5));
    const double far_field =
        factor * std::max(2., 0.3 * std::sqrt(extent / h)) * std::cbrt(size * size * extent);
    return std::max(std::min(near_field, far_field), 0.) + (size + h) * (0.51 * std::sqrt(dim));
  }

  double h, factor, extent;
  unsigned int dim;
};
} // namespace duofrac
