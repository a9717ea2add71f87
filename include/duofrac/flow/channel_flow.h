#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/material/crack_conductivity.h>

namespace duofrac
{
/// The flow along the crack in one cell of the crack-flow domain, over one time step. The aperture is
/// the cell's crack volume over its crack area.
template <int dim>
class ChannelFlow
{
public:
  /// `old_fluid` is what the cell held at the start of the step.
  ChannelFlow(const Parameters &parameters, const CellFields<dim> &cell, double volume,
              double old_fluid, double time_step);

  /// The volume that leaves each corner.
  PerCorner<dim> outflow() const;

  /// Adds the derivative of that by the pressures, and returns the one by the crack's volume.
  PerCorner<dim> add_jacobian(Linearization linearization, CellMatrix<dim> &by_pressure) const;

  /// An estimate of the volume that a unit of pressure opens at a Gauss point, once the rock has
  /// given way.
  double opening_compliance(unsigned int q) const;

private:
  SymmetricTensor<2, dim> conduction(unsigned int corner) const;

  const Parameters &parameters;
  const CellFields<dim> &cell;
  const double time_step;
  const bool uses_published_law;
  const PerCorner<dim> areas;
  const double aperture;
  const CrackConductivity<dim> conductivity;
};
} // namespace duofrac
