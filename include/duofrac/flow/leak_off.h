#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/material/wall_law.h>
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
  void add_jacobian(const State<dim> &state, Linearization linearization,
                    BlockMatrix &jacobian) const;

  /// The loss at each corner, if the crack has that much fluid to give.
  CellAmounts<dim> losses(const State<dim> &state) const;

  /// Enters in a converged state what the walls must remember of the loss that took place.
  void record(const CellAmounts<dim> &lost, const State<dim> &start, State<dim> &state) const;

private:
  /// An element on the crack.
  struct Wall
  {
    const Element<dim> *element;
    PerCorner<dim, WallLaw> laws;
    std::vector<WallLayer> layers; ///< for each corner, if the pores take the fluid
  };

  void add_wall(const Element<dim> &element, const State<dim> &start, const State<dim> &state);
  PerCorner<dim, WallLaw::Loss> loss(const Wall &wall, const State<dim> &state,
                                     Linearization linearization = Linearization::exact) const;

  const Medium<dim> &medium;
  const bool is_carter;
  std::set<unsigned int> fed_cracks; ///< those that have an inlet
  std::vector<Wall> walls;
};
} // namespace duofrac
