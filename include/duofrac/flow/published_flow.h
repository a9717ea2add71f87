#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/material/published.h>
#include <duofrac/solvers/block_matrix.h>

/// The flow through a cell of the band with Crack flow/Conductivity = published.
namespace duofrac::published_flow
{
template <int dim>
published::Conductivity<dim> conductivity(const Parameters &parameters, const CellFields<dim> &cell,
                                          const unsigned int q)
{
  return {cell.total_strain(q), parameters.domain.finest_cell_size, parameters.fluid.consistency};
}

template <int dim>
void add_jacobian(const Parameters &parameters, const CellFields<dim> &cell,
                  const Element<dim> &element, double time_step, Linearization linearization,
                  BlockMatrix &jacobian);
} // namespace duofrac::published_flow
