#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/fields/medium.h>
#include <duofrac/fields/state.h>

namespace duofrac
{
/// The fields of a state on one element, and the material's response to them.
template <int dim>
struct CellFields
{
  CellFields(const Medium<dim> &all, const State<dim> &state, const Element<dim> &element)
      : shape(*element.shape),
        medium(all.on(element)),
        frame(state.frames[element.index]),
        conducts(state.conducts[element.index]),
        displacement(element.vector_values(state.solution.block(block::displacement))),
        phase_field(state.phase_field_on(element)),
        pore_pressure_change(state.pore_pressure_change_on(element))
  {
    if (conducts)
      crack_pressure = element.values(state.solution.block(block::crack_pressure));
    else
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        crack_pressure[i] = pore_pressure(i);
  }

  double pore_pressure(const unsigned int corner) const
  {
    return medium.initial_pore_pressure[corner] + pore_pressure_change[corner];
  }

  CrackResponse<dim> response(const unsigned int q) const
  {
    return {medium.rock.elasticity,
            shape.strain(q, displacement) + medium.in_situ_strain[q] - frame.face_strain,
            shape.value(q, crack_pressure) -
                medium.rock.biot_coefficient * shape.value(q, pore_pressure_change),
            shape.value(q, phase_field), frame};
  }

  /// The strain from the unstressed state.
  SymmetricTensor<2, dim> total_strain(const unsigned int q) const
  {
    const Rock<dim> &rock = medium.rock;
    return shape.strain(q, displacement) + medium.in_situ_strain[q] +
           rock.biot_coefficient * shape.value(q, medium.initial_pore_pressure) *
               rock.elasticity.compliance() * identity<dim>();
  }

  /// The total stress, tension positive.
  SymmetricTensor<2, dim> stress(const unsigned int q) const
  {
    return medium.rock.elasticity.stress(shape.strain(q, displacement) + medium.in_situ_strain[q]) -
           medium.rock.biot_coefficient * shape.value(q, pore_pressure_change) * identity<dim>() -
           response(q).stress_relief();
  }

  const Shape<dim> &shape;
  const CellMedium<dim> &medium;
  const CrackFrame<dim> &frame;
  const bool conducts;
  const PerCorner<dim, Tensor<1, dim>> displacement;
  const PerCorner<dim> phase_field, pore_pressure_change;
  PerCorner<dim> crack_pressure; ///< the pore pressure outside the crack-flow domain
};
} // namespace duofrac
