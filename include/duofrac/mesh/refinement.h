#pragma once

#include <duofrac/mesh/transfer.h>

namespace duofrac
{
/// Gives the finest size to every cell that touches a finest cell around one of the `seeds`, grades
/// the mesh away from them, and carries the fields along. Each rank brings its own seeds.
template <int dim>
void refine_around(Mesh<dim> &mesh, const std::vector<Point<dim>> &seeds,
                   const parameters::Domain &domain,
                   const typename Transfer<dim>::Fields &fields = {});
} // namespace duofrac
