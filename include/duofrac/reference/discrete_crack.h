#pragma once

#include <duofrac/reference/scaling.h>
#include <duofrac/reference/sharp_crack.h>

#include <memory>
#include <vector>

namespace duofrac::reference
{
/// Nodes 0 (the inlet) to n (the fluid front), which stretch with the fluid.
/// They lie at x / fluid length = 1 - (1 - u^2)^m for evenly spaced u.
struct FluidMesh
{
  explicit FluidMesh(unsigned int n_cells);

  unsigned int front;           ///< n
  std::vector<double> to_front; ///< 1 - x / fluid length
  std::vector<double> weight;   ///< Of the trapezoidal rule in u, for an integral over to_front
};

/// One number a node:
///  - The first places the tip on a path with two corners. As it rises, it opens the shut notch at
///    zero stress intensity, then loads the notch up to the toughness, then lengthens the crack.
///  - An inner one is the drop in pressure at its node.
///  - The last is log(1 + lag / last cell).
using Unknowns = std::vector<double>;

/// The crack that a set of unknowns describes. It satisfies elasticity and the tip condition.
class DiscreteCrack
{
public:
  /// A `neighbor` on the same mesh lends its influence table if it has the same lag.
  DiscreteCrack(const ScaledProblem &problem, const FluidMesh &mesh, const Unknowns &unknowns,
                const DiscreteCrack *neighbor = nullptr);

  /// The derivative of `opening[node]` with respect to `drop[drop_node]`.
  Opening opening_per_drop(unsigned int node, unsigned int drop_node) const;

  /// The derivative of `tip_suction` with respect to `drop[drop_node]`.
  double suction_per_drop(unsigned int drop_node) const;

  /// Whether all the fluid has room.
  bool is_open() const;

  /// Adds points across the lag to those of the mesh.
  SharpCrack profile() const;

  double length = 0;
  double fluid_length = 0;
  double uniform_pressure = 0; ///< The part of the net pressure that gives K_I
  double tip_suction = 0;      ///< The net pressure at the front is uniform_pressure - tip_suction
  std::vector<double> position;
  std::vector<double> drop;
  std::vector<Opening> opening; ///< Its volumes end at the fluid front

private:
  struct Influence;

  void sum_loads();
  double aperture_at(const CrackPoint &point) const;
  double drop_slope(unsigned int node) const;
  void append_lag(SharpCrack &crack) const;

  const CrackShape *shape;
  double volume_scale = 0; ///< length^dimension
  std::shared_ptr<const Influence> influence;
};
} // namespace duofrac::reference
