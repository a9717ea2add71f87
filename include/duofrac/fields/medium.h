#pragma once

#include <duofrac/material/rock.h>
#include <duofrac/parameters/parameters.h>
#include <duofrac/fields/state.h>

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

  /// Collective.
  Rock<dim> rock_at(const Point<dim> &x) const
  {
    return Rock<dim>::at(x, parameters.rock, parameters.fluid, mesh.material_at(x));
  }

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

} // namespace duofrac
