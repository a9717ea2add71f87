#pragma once

#include <duofrac/fields/state.h>
#include <duofrac/material/crack_response.h>
#include <duofrac/solvers/accuracy.h>

namespace duofrac
{
template <int dim>
class Medium;
template <int dim>
struct CellFields;

/// The energy that breaking a cell would release at its Gauss points, times the driving_factor().
template <int dim>
struct Drive
{
  const Element<dim> *element;
  unsigned int colour;
  PerCorner<dim> energies;
};

/// The slot through which the fluid passes a cell.
template <int dim>
struct Channel
{
  PerCorner<dim> areas;                               ///< at the Gauss points
  PerCorner<dim, SymmetricTensor<2, dim>> conduction; ///< see Facet::conduction
  double floor;                                       ///< see CrackConductivity
  double in_situ_aperture = 0;
  bool has_profile = false; ///< whether the Gauss points' volumes tell how the aperture varies
};

/// The crack walls at a corner of a cell.
struct WallArea
{
  double old_area;  ///< the most that was wet before this step
  double full_area; ///< the most that can be now
  bool can_recede;
};

/// Which rock can open and break: the cells on the ridge, or the whole band as in the paper. See
/// Phase field/Opening. Functions that take a whole state alone are collective.
template <int dim>
class CrackModel
{
public:
  using Order = typename CrackResponse<dim>::Order;
  using Walls = std::function<PerCorner<dim, WallArea>(const Element<dim> &)>;

  /// The RidgeModel or the BandModel, for a medium that outlives it.
  static std::unique_ptr<const CrackModel> make(const Medium<dim> &medium);
  virtual ~CrackModel() = default;

  virtual bool can_open(const State<dim> &state, const Element<dim> &element) const = 0;
  virtual CrackResponse<dim> response(const CellFields<dim> &cell, unsigned int q,
                                      Order order) const = 0;
  /// 1 - g at a Gauss point.
  virtual double loss(const CellFields<dim> &cell, unsigned int q) const = 0;

  /// Whether the element belongs to the crack-flow domain even if it is empty.
  virtual bool admits_fluid(const State<dim> &state, const Element<dim> &element) const = 0;
  virtual Channel<dim> channel(const CellFields<dim> &cell) const = 0;
  /// For a step from `start`. Both states must outlive the result.
  virtual Walls walls(const State<dim> &start, const State<dim> &state) const = 0;

  /// A rough solve does not look for new damage in coarse cells.
  virtual std::vector<Drive<dim>> drives(const State<dim> &state, Accuracy accuracy) const = 0;
  /// Takes from `target` the damage that acts on nothing, and so needs no iteration.
  virtual void adopt_idle_damage(const BlockVector & /*target*/, State<dim> &) const {}
  /// A number that rises as the cracks run on within a step.
  virtual double broken_extent(const State<dim> &state) const = 0;
  /// After damage has retreated within a step.
  virtual void retreat(State<dim> &) const {}

  /// Lays the ways ahead of the fronts anew.
  virtual void aim(State<dim> &) const {}
  /// Makes the first guess of a step's phase field.
  virtual void guess(const State<dim> & /*start*/, State<dim> &) const {}
  /// Keeps the cracks up with a solve. Returns whether their law has changed, which calls for
  /// another.
  virtual bool follow(const State<dim> & /*start*/, State<dim> &, Accuracy) const { return false; }
  /// Whether new cracks must be seeded, or else start by themselves.
  virtual bool needs_seeds() const { return false; }
  /// Records in a converged state how far the cracks have come.
  virtual void close_step(const State<dim> &start, State<dim> &state) const = 0;
};
} // namespace duofrac
