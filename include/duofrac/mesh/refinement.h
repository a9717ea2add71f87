#pragma once

#include <duofrac/mesh/transfer.h>

namespace duofrac
{
/// A field, one of those that are carried along, and how much it may vary over a cell.
struct FieldResolution
{
  const Vector *field = nullptr;
  double variation = 0;
};

/// Gives the finest size to every cell that touches a finest cell around one of the `seeds`, grades
/// the mesh away from them, and carries the fields along. Each rank brings its own seeds.
template <int dim>
void refine_around(Mesh<dim> &mesh, const std::vector<Point<dim>> &seeds,
                   const parameters::Domain &domain,
                   const typename Transfer<dim>::Fields &fields = {},
                   FieldResolution resolution = {});
} // namespace duofrac
