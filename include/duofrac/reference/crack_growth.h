#pragma once

#include <duofrac/reference/discrete_crack.h>
#include <duofrac/reference/lubrication.h>

#include <optional>
#include <vector>

namespace duofrac::reference
{
/// The largest |log(a / b)| among length, fluid length, inlet aperture and inlet net pressure.
double discrepancy(const SharpCrack &a, const SharpCrack &b);

/// The history of a scaled problem up to t = 1, at one resolution. It takes adaptive BDF2 steps in
/// log(size) against log(t), which are exact for any power law.
class CrackGrowth
{
public:
  /// Doubling `refinement` halves the cells and the steps, and starts earlier.
  /// Throws std::runtime_error if a step cannot be taken.
  CrackGrowth(const ScaledProblem &scaled_problem, unsigned int refinement);

  /// Empty outside the times computed.
  std::optional<SharpCrack> at(double time) const;

  std::vector<double> times() const;
  unsigned int n_cells() const { return mesh.front; }

private:
  enum class TimeRule { bdf2, backward_euler };

  struct Level
  {
    double log_time;
    Unknowns unknowns;
    std::vector<double> log_sizes;
  };

  void accept(double log_time, const Unknowns &unknowns, const DiscreteCrack &crack);

  /// Takes the step if it is accurate enough. Returns the size to try next.
  double attempt(double step);

  std::optional<Unknowns> solve(double log_time, TimeRule time_rule, const Unknowns &guess) const;
  GrowthRule growth_rule(double log_time, TimeRule time_rule) const;

  /// From a level and the one before it, exactly for a power law.
  Unknowns interpolate(std::size_t level, double log_time) const;

  ScaledProblem problem;
  FluidMesh mesh;
  double tolerance;
  CarterLeakOff leak_off;
  std::vector<Level> levels;
};
} // namespace duofrac::reference
