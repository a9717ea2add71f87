#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// The fluid that the crack loses through its faces within one step, for a fixed phase field.
template <int dim>
class LeakOff
{
public:
  /// `state` holds the phase field and the time at the end of the step.
  LeakOff(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state);

  void add_residual(const State<dim> &state, BlockVector &residual) const;
  void add_jacobian(BlockMatrix &jacobian) const;

  /// The loss at each corner, if the crack has that much fluid to give.
  CellAmounts<dim> losses(const State<dim> &state) const;

private:
  /// An element on the crack. It loses conductance (p_c - p_p) + carter_loss.
  struct Wall
  {
    const Element<dim> *element;
    PerCorner<dim> conductance, carter_loss;
  };

  PerCorner<dim> loss(const Wall &wall, const State<dim> &state) const;

  const Medium<dim> &medium;
  std::vector<Wall> walls;
};
} // namespace duofrac
