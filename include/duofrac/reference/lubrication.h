#pragma once

#include <duofrac/reference/carter_leak_off.h>
#include <duofrac/reference/discrete_crack.h>

#include <optional>
#include <vector>

namespace duofrac::reference
{
/// The logarithms of what the flow depends on through its rate of change: at each node the volume
/// of fluid beyond it, but at the front the fluid length.
std::vector<double> log_sizes(const DiscreteCrack &crack);

/// A time rule: d log(size) / d log(t) = factor * log(size) + offset, for each of the log_sizes().
struct GrowthRule
{
  /// Volumes grow as t and lengths as L_m.
  static GrowthRule self_similar(const ScaledProblem &problem, const FluidMesh &mesh);

  double factor = 0;
  std::vector<double> offset;
};

/// The equations of the fluid at one time, one a node: the balance of volume at the inlet, the
/// law of flow at the inner nodes, and the condition on the pressure at the front.
struct Lubrication
{
  /// Newton's method. Empty if it fails.
  std::optional<Unknowns> solve(Unknowns guess, unsigned int max_iterations) const;

  const ScaledProblem &problem;
  const FluidMesh &mesh;
  double time;
  GrowthRule growth;
  const CarterLeakOff &earlier_leak_off;
};

/// The crack that would exist at `time` had it grown self-similarly: exact without notch or
/// leak-off, if K_m is constant and the stress is zero or infinite. Throws std::runtime_error if it
/// is not found.
Unknowns solve_self_similar(const ScaledProblem &problem, const FluidMesh &mesh, double time);
} // namespace duofrac::reference
