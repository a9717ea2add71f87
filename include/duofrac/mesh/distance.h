#pragma once

#include <duofrac/base/tensors.h>

#include <deal.II/base/bounding_box.h>

#include <mpi.h>

#include <optional>

namespace duofrac
{
/// For each of this rank's `queries`, the distance to the nearest of the `points` of all ranks, or
/// infinity beyond `reach`. A positive `resolution` first rounds the points to a lattice of that
/// spacing. A rank thus receives only the points near its queries, and no more of them than the
/// resolution needs. Collective.
template <int dim>
std::vector<double> nearest_distances(const std::vector<Point<dim>> &queries,
                                      std::vector<Point<dim>> points, double reach,
                                      double resolution, MPI_Comm communicator);

/// The box around the points of all ranks, if there are any. Collective.
template <int dim>
std::optional<dealii::BoundingBox<dim>> box_around(const std::vector<Point<dim>> &points,
                                                   MPI_Comm communicator);

template <int dim>
double longest_side(const dealii::BoundingBox<dim> &box)
{
  double longest = 0;
  for (unsigned int d = 0; d < dim; ++d)
    longest = std::max(longest, box.side_length(d));
  return longest;
}
} // namespace duofrac
