#pragma once

#include <duofrac/flow/channel_flow.h>

namespace duofrac
{
/// What the crack in one element adds to the equations of the intact rock:
///
///     momentum     - (stress relief, eps(N))
///     crack fluid  + (zeta_c, N) + the flow along the crack
///     pore fluid   - alpha_m (the dilation that the crack takes up, N)
///
/// Outside the crack-flow domain p_c = p_p, and the cracks' content counts to the pores.
template <int dim>
class CrackCell
{
public:
  using Order = typename CrackResponse<dim>::Order;

  static bool can_open(const Medium<dim> &medium, const State<dim> &state,
                       const Element<dim> &element)
  {
    return state.conducts[element.index] || medium.model->can_open(state, element);
  }

  /// The Jacobian needs the second order.
  CrackCell(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element,
            Order order = Order::first);

  void add_residual(const State<dim> &start, double time_step, BlockVector &residual) const;

  /// `compliance` receives an estimate of the volume that a unit of pressure opens at each node.
  void add_jacobian(const State<dim> &start, double time_step, Linearization linearization,
                    BlockMatrix &jacobian, BlockVector &compliance) const;

  /// The derivative of the fluid balance by the content at each Gauss point, as [point][row].
  PerCorner<dim, PerCorner<dim>> balance_by_content(const State<dim> &start,
                                                    double time_step) const;

  /// The volume of the cracks.
  PerCorner<dim> crack_volume() const;

  /// The fluid that they hold when full, and that which they add to the pores.
  PerCorner<dim> crack_content() const;
  PerCorner<dim> pore_content() const;

  /// What the typed cracks held from the start. The content counts from there.
  PerCorner<dim> resident_fluid() const;

private:
  /// The share by which the fluid is denser than at the in-situ pressure.
  double compression(unsigned int q) const;

  ChannelFlow<dim> channel(const State<dim> &start, double time_step) const;

  /// Adds the storage to the derivative that ChannelFlow gives of the outflow.
  PerCorner<dim, PerCorner<dim>> with_storage(PerCorner<dim, PerCorner<dim>> by_volume) const;

  /// Returns balance_by_content().
  PerCorner<dim, PerCorner<dim>> add_crack_blocks(const State<dim> &start, double time_step,
                                                  Linearization linearization,
                                                  BlockMatrix &jacobian,
                                                  BlockVector &compliance) const;
  void add_pore_blocks(const PerCorner<dim, PerCorner<dim>> &balance_tests,
                       BlockMatrix &jacobian) const;

  const Parameters &parameters;
  const Element<dim> &element, &in_crack; ///< see State::flow_element()
  const Shape<dim> &shape;
  const CellFields<dim> cell;
  PerCorner<dim, CrackResponse<dim>> responses;
};
} // namespace duofrac
