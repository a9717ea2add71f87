#pragma once

#include <string>

namespace duofrac::reference
{
/// A fracture in infinite rock, fed at a constant rate from t = 0: in plane strain (KGD) in 2
/// dimensions, and radial in 3. SI units.
struct CrackProblem
{
  double plane_strain_modulus = 0; ///< E' = E / (1 - nu^2)
  double energy_release_rate = 0;  ///< Gc, which gives K' = sqrt(32 E' Gc / pi)
  double viscosity = 0;            ///< Or the consistency K; M' = 2^(n+1) (2 + 1/n)^n K
  double rate = 0;                 ///< Q, into the whole crack
  double confining_stress = 0;     ///< Compressive, less the vapor pressure
  double notch_length = 0;         ///< Half-length or radius of the notch, which is dry at t = 0
  double carter_coefficient = 0;   ///< C_L: both faces together lose 2 C_L / sqrt(t - t0)
  double flow_index = 1;           ///< n: the shear stress is K (shear rate)^n
  unsigned int dimension = 2;

  /// Throws std::invalid_argument unless E', K, Q and n are positive and the rest are not negative.
  /// A radial fracture needs a Newtonian fluid and no leak-off.
  void validate() const;

  /// K_m = K' / (e E' sqrt(L_m)). It is constant for a Newtonian fluid in plane strain.
  double dimensionless_toughness(double time) const;

  /// T_m = stress / (e E')
  double dimensionless_time(double time) const;

  /// L_m = (Q t / e)^(1 / dimension)
  double length_scale(double time) const;

  /// e = (M' / (E' t^n))^(1 / (n + 2))
  double strain_scale(double time) const;

  /// A few words for the log, from K_m and T_m alone: they ignore the notch and the leak-off.
  std::string regime(double time) const;
};
} // namespace duofrac::reference
