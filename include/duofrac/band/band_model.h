#pragma once

#include <duofrac/fields/cell_fields.h>

namespace duofrac
{
/// The classical phase field, and the paper's: every damaged cell can open, and damage can start
/// anywhere. The ridge is only traced, for the measures.
template <int dim>
class BandModel : public CrackModel<dim>
{
public:
  using typename CrackModel<dim>::Order;
  using typename CrackModel<dim>::Walls;

  explicit BandModel(const Medium<dim> &medium) : medium(medium) {}

  bool can_open(const State<dim> &state, const Element<dim> &element) const override;
  CrackResponse<dim> response(const CellFields<dim> &cell, unsigned int q,
                              Order order) const override;
  double loss(const CellFields<dim> &cell, unsigned int q) const override;
  bool admits_fluid(const State<dim> &state, const Element<dim> &element) const override;
  Channel<dim> channel(const CellFields<dim> &cell) const override;
  Walls walls(const State<dim> &start, const State<dim> &state) const override;
  std::vector<Drive<dim>> drives(const State<dim> &state, Accuracy accuracy) const override;
  double broken_extent(const State<dim> &state) const override;
  void retreat(State<dim> &state) const override;
  void close_step(const State<dim> &, State<dim> &state) const override { trace(state); }

  /// Extends the ridge along all of the band that is broken. Collective.
  void trace(State<dim> &state) const;

private:
  double wall_area(const Shape<dim> &shape, const PerCorner<dim> &v, unsigned int corner) const;

  const Medium<dim> &medium;
};
} // namespace duofrac
