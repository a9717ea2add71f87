#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/material/published.h>
#include <duofrac/solvers/block_matrix.h>

/// The paper's driving force and conductivity, in a cell.
namespace duofrac::published_laws
{
inline bool drive_damage(const Parameters &parameters)
{
  return parameters.phase_field.driving_force == parameters::PhaseField::DrivingForce::published;
}

template <int dim>
double driving_force(const CellFields<dim> &cell, const unsigned int q)
{
  const double pore_pressure = cell.shape.value(q, cell.medium.initial_pore_pressure) +
                               cell.shape.value(q, cell.pore_pressure_change);
  return published::driving_force(cell.medium.rock, cell.total_strain(q),
                                  cell.shape.value(q, cell.crack_pressure), pore_pressure);
}

/// What the published conductivity adds to the balance of the crack's fluid, if the case has it.
template <int dim>
void add_flow(const Parameters &parameters, const CellFields<dim> &cell, double time_step,
              Vector &residual);

template <int dim>
void add_jacobian(const Parameters &parameters, const CellFields<dim> &cell, double time_step,
                  Linearization linearization, BlockMatrix &jacobian);
} // namespace duofrac::published_laws
