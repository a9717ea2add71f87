#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// The fields of a state on one element, and the material's response to them.
template <int dim>
struct CellFields
{
  using Order = typename CrackResponse<dim>::Order;

  CellFields(const Medium<dim> &all, const State<dim> &state, const Element<dim> &element)
      : model(*all.model),
        state(state),
        element(element),
        shape(*element.shape),
        medium(all.on(element)),
        elasticity(medium.elasticity),
        initial_cracks(all.parameters.initial_cracks),
        facets(state.ridge.on(element)),
        opens_on_ridge(all.opens_on_ridge),
        conducts(state.conducts[element.index]),
        displacement(element.vector_values(state.solution.block(block::displacement))),
        phase_field(state.phase_field_on(element)),
        pore_pressure_change(state.pore_pressure_change_on(element))
  {
    if (conducts)
      crack_pressure =
          state.flow_element(element).values(state.solution.block(block::crack_pressure));
    else
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        crack_pressure[i] = pore_pressure(i);
  }

  double pore_pressure(const unsigned int corner) const
  {
    return medium.initial_pore_pressure[corner] + pore_pressure_change[corner];
  }

  /// The facet that opens, if the ridge does and passes here. CutCell has the law of them all.
  const Facet<dim> *facet() const
  {
    return opens_on_ridge && !facets.empty() ? &facets[0] : nullptr;
  }

  PerCorner<dim> phase_field_of(const Facet<dim> &of) const
  {
    return state.n_colours() == 1 ? phase_field : state.phase_field_on(element, of);
  }

  /// The corners' shares in the crack pressure at a Gauss point, and so in the fluid there. On the
  /// ridge the nearest has all, so that a dry node owes nothing to its neighbour's opening.
  PerCorner<dim> pressure_weights(const unsigned int q) const
  {
    PerCorner<dim> nearest{};
    nearest[q] = 1;
    return opens_on_ridge && conducts ? nearest : shape.values[q];
  }

  double at_gauss_point(const unsigned int q, const PerCorner<dim> &pressure) const
  {
    return std::inner_product(pressure.begin(), pressure.end(), pressure_weights(q).begin(), 0.);
  }

  /// The strain of the change in the intact rock's stress, for a unit of pore pressure.
  SymmetricTensor<2, dim> strain_by_pore_pressure() const
  {
    return -medium.rock.biot_coefficient * elasticity.swelling();
  }

  /// The strain of the change in the intact rock's stress.
  SymmetricTensor<2, dim> strain(const unsigned int q) const
  {
    const double pressure = shape.value(q, pore_pressure_change);
    const SymmetricTensor<2, dim> of_rock = shape.strain(q, displacement);
    return pressure == 0 ? of_rock : of_rock + pressure * strain_by_pore_pressure();
  }

  CrackResponse<dim> response(const unsigned int q, const Order order = Order::first) const
  {
    return model.response(*this, q, order);
  }

  /// What a response adds to the content of the pores.
  double pore_content_of(const CrackResponse<dim> &of) const
  {
    return of.stress_relief * strain_by_pore_pressure() + (conducts ? 0 : of.content);
  }

  /// The strain from the unstressed state.
  SymmetricTensor<2, dim> total_strain(const unsigned int q) const
  {
    return shape.strain(q, displacement) + medium.in_situ_strain[q] -
           shape.value(q, medium.initial_pore_pressure) * strain_by_pore_pressure();
  }

  /// The total stress less the in-situ one, tension positive, where the ridge cuts the cell.
  SymmetricTensor<2, dim> stress_change(const unsigned int q) const
  {
    return elasticity.stress(strain(q)) - response(q).stress_relief;
  }

  SymmetricTensor<2, dim> mean_stress_change() const
  {
    SymmetricTensor<2, dim> mean =
        elasticity.stress(shape.mean_strain(displacement) +
                          duofrac::mean(pore_pressure_change) * strain_by_pore_pressure());
    if (!facet())
      mean += medium.excess_bulk_modulus * trace(shape.mean_strain(displacement)) * identity<dim>();
    for (unsigned int q = 0; q < n_corners<dim> && (least(phase_field) < 1 || facet()); ++q)
      mean -= response(q).stress_relief / n_corners<dim>;
    return mean;
  }

  const CrackModel<dim> &model;
  const State<dim> &state;
  const Element<dim> &element;
  const Shape<dim> &shape;
  const CellMedium<dim> &medium;
  const Elasticity<dim> &elasticity; ///< that of the Gauss points
  const parameters::InitialCracks &initial_cracks;
  const std::vector<Facet<dim>> &facets;
  const bool opens_on_ridge, conducts;
  const PerCorner<dim, Tensor<1, dim>> displacement;
  const PerCorner<dim> phase_field, pore_pressure_change;
  PerCorner<dim> crack_pressure; ///< the pore pressure outside the crack-flow domain
};
} // namespace duofrac
