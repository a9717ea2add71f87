#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/flow/walls.h>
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

  /// The sum of the losses' magnitudes on this rank.
  double volume_in_play(const State<dim> &state) const;

  /// Enters in a converged state what the walls must remember of the loss that took place.
  void record(const CellAmounts<dim> &lost, const State<dim> &start, State<dim> &state) const;

private:
  struct Loss : WallLaw::Loss
  {
    double by_content;
    double share;                ///< of the old area that still leaks
    double progress;             ///< from the first law to the second
    std::array<double, 2> under; ///< each of them
  };

  PerCorner<dim, Loss> loss(const Wall<dim> &wall, const CellFields<dim> &cell,
                            Linearization linearization = Linearization::exact) const;
  PerCorner<dim> volumes(const Wall<dim> &wall, const State<dim> &state) const;

  const Medium<dim> &medium;
  const bool is_carter;
  std::vector<Wall<dim>> walls;
};
} // namespace duofrac
