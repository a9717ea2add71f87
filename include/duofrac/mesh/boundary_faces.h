#pragma once

#include <duofrac/mesh/mesh.h>

#include <deal.II/base/quadrature_lib.h>
#include <deal.II/fe/fe_values.h>

namespace duofrac
{
/// Calls visit(element, id, values at the Gauss points) for each face of this rank's part of the
/// boundary whose id `select` accepts.
template <int dim, typename Predicate, typename Visitor>
void for_each_boundary_face(const Mesh<dim> &mesh, const Predicate &select, const Visitor &visit)
{
  dealii::FEFaceValues<dim> values(mesh.dof_handler().get_fe(), dealii::QGauss<dim - 1>(2),
                                   dealii::update_values | dealii::update_JxW_values |
                                       dealii::update_quadrature_points |
                                       dealii::update_normal_vectors);
  for (const Element<dim> &element : mesh.elements())
    for (const unsigned int f : element.cell->face_indices())
      if (const parameters::Face id = element.cell->face(f)->boundary_id(); select(id)) {
        values.reinit(element.cell, f);
        visit(element, id, values);
      }
}
} // namespace duofrac
