#pragma once

#include <duofrac/fields/cell_fields.h>

namespace duofrac
{
/// grad p_c - rho g at a corner, and its derivative by the pressure at the `upstream` corner.
template <int dim>
struct FlowDrive
{
  Tensor<1, dim> gradient, slope;
  unsigned int upstream;
};

template <int dim>
FlowDrive<dim> flow_drive(const Parameters &parameters, const CellFields<dim> &cell,
                          const unsigned int q)
{
  FlowDrive<dim> drive{cell.shape.corner_gradient(q, cell.crack_pressure), {}, 0};
  const Tensor<1, dim> weight = parameters.fluid_weight<dim>();
  if (weight.norm_square() == 0)
    return drive;

  // Nothing may fall out of an empty node, so gravity fades over one cell's head of fluid as the
  // upper node nears the vapor pressure.
  const auto &gradients = cell.shape.corner_gradients[q];
  for (unsigned int i = 1; i < n_corners<dim>; ++i)
    if (gradients[i] * weight < gradients[drive.upstream] * weight)
      drive.upstream = i;
  const double head = weight.norm() * parameters.domain.finest_cell_size;
  const double fill =
      (cell.crack_pressure[drive.upstream] - parameters.fluid.vapor_pressure) / head;
  drive.gradient -= std::min(fill, 1.) * weight;
  if (fill < 1)
    drive.slope = -weight / head;
  return drive;
}
} // namespace duofrac
