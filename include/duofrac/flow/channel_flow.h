#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/material/crack_conductivity.h>

namespace duofrac
{
/// The flow along the crack in one cell of the crack-flow domain, over one time step.
///
/// Behind a front all fluid moves at the front's speed, while the aperture w changes much within a
/// cell and a step. The pressure's drop over the cell then goes with the cell's mean of 1 / w^2 at
/// the step's end, and the volume that passes with the step's mean of w. With one w for both, the
/// front would run ahead by more than a cell.
template <int dim>
class ChannelFlow
{
public:
  /// `volumes` are the crack's at the Gauss points, and `old_fluid` is what the cell held at the
  /// start of the step.
  ChannelFlow(const Parameters &parameters, const CellFields<dim> &cell,
              const PerCorner<dim> &volumes, double old_fluid, double time_step);

  /// The volume that leaves each corner.
  PerCorner<dim> outflow() const;

  /// Adds the derivative of that by the pressures, and returns the one by `volumes`, as
  /// [point][corner].
  PerCorner<dim, PerCorner<dim>> add_jacobian(Linearization linearization,
                                              CellMatrix<dim> &by_pressure) const;

  /// An estimate of the volume that a unit of pressure opens at a Gauss point, once the rock has
  /// given way.
  double opening_compliance(unsigned int q, double openness) const;

private:
  /// A mean of the aperture, and its derivatives by `volumes`.
  struct Mean
  {
    double value = 0;
    PerCorner<dim> slopes{};
  };

  Mean mean_for_drag(const PerCorner<dim> &volumes) const;
  Mean mean_over_step(double old_fluid) const;

  const Parameters &parameters;
  const CellFields<dim> &cell;
  const double time_step;
  const Channel<dim> channel;
  const PerCorner<dim> &areas;
  const double aperture; ///< with that of the in-situ state
  const Mean for_drag, over_step;
  const CrackConductivity<dim> conductivity;
};
} // namespace duofrac
