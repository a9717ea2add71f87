#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/parameters/parameters.h>
#include <duofrac/physics/state.h>

#include <set>

namespace duofrac
{
/// The rock of one element, and its state before anything happened.
template <int dim>
struct CellMedium
{
  /// The mean over the cell, tension positive.
  SymmetricTensor<2, dim> in_situ_stress() const
  {
    const auto strain =
        std::accumulate(in_situ_strain.begin(), in_situ_strain.end(), SymmetricTensor<2, dim>());
    return rock.elasticity.stress(strain / n_corners<dim>);
  }

  Rock<dim> rock;
  double carter_coefficient;
  PerCorner<dim, SymmetricTensor<2, dim>> in_situ_strain; ///< of the total stress, at Gauss points
  PerCorner<dim> initial_pore_pressure;                   ///< at the corners
};

/// A case on one mesh: what every discrete problem is built from.
template <int dim>
class Medium
{
public:
  /// Collective. Throws InputError where a property is impossible.
  Medium(const Parameters &parameters, const Mesh<dim> &mesh);

  const CellMedium<dim> &on(const Element<dim> &element) const { return cells[element.index]; }

  const Parameters &parameters;
  const Mesh<dim> &mesh;

  /// p_0 at the nodes.
  Vector initial_pore_pressure;

  /// The largest constrained modulus, which relates a pressure to a displacement.
  double stiffest_modulus = 0;

  /// The planes of the rollers, each as its axis and its position on it.
  std::set<std::pair<unsigned int, double>> mirrors;

private:
  std::vector<CellMedium<dim>> cells;
};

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
