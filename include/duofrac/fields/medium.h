#pragma once

#include <duofrac/crack/typed_cracks.h>
#include <duofrac/fields/crack_model.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/parameters.h>
#include <duofrac/solvers/node_graph.h>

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
    return elasticity.stress(strain / n_corners<dim>);
  }

  Rock<dim> rock;

  /// Nearly incompressible rock would lock if each Gauss point had to keep its volume. So the
  /// points have this elasticity, and the excess of the bulk modulus acts on the cell's mean
  /// dilatation alone. A cell that the ridge cuts has no excess, or its strength would rise with
  /// it.
  Elasticity<dim> elasticity;
  double excess_bulk_modulus;

  /// The Gc that weighs the phase field's surface energy. On the ridge it is 1, and the drive is
  /// divided by the rock's Gc instead. A crack thus pays for the cells that it cuts, whatever lies
  /// on its flanks.
  double band_weight;

  double tensile_strength; ///< at which a new crack starts

  /// Of the weakest interface that cuts a finest cell. The `rock` then has that one's Gc.
  std::optional<Plane<dim>> interface;

  double carter_coefficient; ///< or that of the filter cake: a case has only one of them
  PerCorner<dim, SymmetricTensor<2, dim>> in_situ_strain; ///< of the total stress, at Gauss points
  PerCorner<dim> initial_pore_pressure;                   ///< at the corners
};

/// Without a Rock/Tensile strength. A band breaks at that of its length scale.
template <int dim>
double default_strength(const Parameters &p, const Rock<dim> &rock)
{
  const double own = rock.strength(p.phase_field.length_scale);
  return opens_on_ridge(p) ? std::max(rock.usual_strength(), own) : own;
}

/// The planes of the rollers. Throws InputError for one that is not normal to an axis.
template <int dim>
Mirrors find_mirrors(const parameters::Boundaries &boundaries, const Mesh<dim> &mesh);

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

  bool is_in_band(const State<dim> &state, const Element<dim> &element) const
  {
    return least(state.phase_field_on(element)) <= parameters.crack_flow.threshold;
  }

  /// Whether some ways may be tougher than others.
  bool has_choice_of_ways() const
  {
    return !parameters.rock.has_uniform_toughness() || !parameters.interfaces.empty();
  }

  const Parameters &parameters;
  const Mesh<dim> &mesh;

  /// For the matrices.
  const NodeGraph graph;

  /// p_0 at the nodes.
  Vector initial_pore_pressure;

  /// The largest constrained modulus, which relates a pressure to a displacement.
  double stiffest_modulus = 0;

  Mirrors mirrors;
  const TypedCracks<dim> typed_cracks;

  /// Or else in the whole band. The `model` has the laws that follow from that.
  const bool opens_on_ridge;
  const std::unique_ptr<const CrackModel<dim>> model;

private:
  std::vector<CellMedium<dim>> cells;
};

} // namespace duofrac
