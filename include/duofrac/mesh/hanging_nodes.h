#pragma once

#include <duofrac/mesh/element.h>

#include <deal.II/dofs/dof_handler.h>
#include <deal.II/lac/affine_constraints.h>

namespace duofrac
{
/// Replaces the hanging nodes in `nodes` by those they hang from, and returns their weights.
/// Neighbours differ by one level at most, so each hanging corner brings in exactly one new node.
template <int dim>
typename Element<dim>::Interpolation
resolve_hanging_nodes(const dealii::AffineConstraints<double> &constraints,
                      std::vector<dealii::types::global_dof_index> &nodes);

/// Beside a row of half the thickness, a hanging node is not midway between its parents. This
/// weighs them by their distances along `axis`.
template <int dim>
void follow_geometry(const dealii::DoFHandler<dim> &dofs, unsigned int axis,
                     dealii::AffineConstraints<double> &constraints);
} // namespace duofrac
