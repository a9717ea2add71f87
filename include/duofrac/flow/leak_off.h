#pragma once

#include <duofrac/fields/cell_fields.h>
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

  /// The sum of the losses' magnitudes on this rank.
  double volume_in_play(const State<dim> &state) const;

  /// Enters in a converged state what the walls must remember of the loss that took place.
  void record(const CellAmounts<dim> &lost, const State<dim> &start, State<dim> &state) const;

private:
  /// The walls at one corner of an element. At the front they leak as far as the crack is open
  /// there. Newton's method sees that, where a rule in terms of the phase field would make the
  /// staggered iteration swing. A front that went on leaking when starved would suck the tip shut.
  struct Patch
  {
    double old_area, full_area;
    bool can_recede;
    std::array<WallLaw, 2> laws;   ///< if no more gets wet, and if all does
    std::vector<WallLayer> layers; ///< likewise, if the pores take the fluid
  };

  struct Wall
  {
    const Element<dim> *element;
    PerCorner<dim, Patch> patches;
  };

  struct Loss : WallLaw::Loss
  {
    double by_content;
    double share;                ///< of the old area that still leaks
    double progress;             ///< from the first law to the second
    std::array<double, 2> under; ///< each of them
  };

  void add_wall(const Element<dim> &element, const State<dim> &start, const State<dim> &state);
  PerCorner<dim, Loss> loss(const Wall &wall, const CellFields<dim> &cell,
                            Linearization linearization = Linearization::exact) const;
  PerCorner<dim> volumes(const Wall &wall, const State<dim> &state) const;

  const Medium<dim> &medium;
  const bool is_carter;
  std::set<unsigned int> fed_cracks; ///< those that have an inlet
  std::vector<Wall> walls;
};
} // namespace duofrac
