#pragma once

#include <duofrac/base/tensors.h>

#include <mpi.h>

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
} // namespace duofrac
