#pragma once

#include <duofrac/reference/crack_problem.h>
#include <duofrac/reference/sharp_crack.h>

#include <vector>

namespace duofrac::reference
{
/// A self-similar crack in impermeable rock, in the viscosity scaling of CrackProblem:
/// length = gamma L_m, aperture = e L_m Omega(xi), net pressure = e E' Pi(xi), xi = x / length.
struct KgdSimilarity
{
  double toughness = 0; ///< K_m
  double flow_index = 1;
  double gamma = 0;
  double xi_f = 0;        ///< Fluid length over length
  std::vector<double> xi; ///< From 0 to 1, so the inlet values are omega.front() and pi.front()
  std::vector<double> omega;
  std::vector<double> pi;

  /// The crack in SI units. The problem gives only the scales: its stress, notch and leak-off play
  /// no part. Throws std::invalid_argument if its K_m or flow index differs.
  SharpCrack at(const CrackProblem &problem, double time) const;
};

/// The limit of large confining stress, for K_m >= 0.
KgdSimilarity similarity_without_lag(double toughness);

/// The same limit for a power-law fluid, which is self-similar only without toughness.
KgdSimilarity similarity_for_power_law(double flow_index);

/// The limit of zero confining stress, for K_m from 1e-4 up. It joins the other as the lag
/// vanishes. All throw std::runtime_error rather than return an unconverged solution.
KgdSimilarity similarity_with_lag(double toughness);
} // namespace duofrac::reference
