#pragma once

#include <duofrac/material/band_profile.h>
#include <duofrac/fields/cell_fields.h>

/// What kind of cell of the band this is.
namespace duofrac::rating
{
/// 1 where the cell's mean phase field is below `limit`, and 0 from twice that on.
template <int dim>
double brokenness(const CellFields<dim> &cell, const double limit)
{
  return smooth_fall(mean(cell.phase_field) / limit - 1);
}

/// 0 for a crack that runs along the mesh and has no wish to turn, and 1 for any other.
template <int dim>
double obliqueness(const CellFields<dim> &cell)
{
  const double tilt = cell.frame.core_width / greatest(cell.shape.spans(cell.frame.normal)) - 1;
  return cell.frame.is_mirrored
             ? 0
             : 1 - smooth_fall(std::max(10 * tilt, 5 * cell.frame.steering.norm() - 0.3));
}

/// The crack content at the Gauss points.
template <int dim>
PerCorner<dim> contents(const CellFields<dim> &cell)
{
  PerCorner<dim> values;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    values[q] = cell.response(q).content();
  return values;
}
} // namespace duofrac::rating
