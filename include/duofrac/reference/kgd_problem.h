#pragma once

#include <string>

namespace duofrac::reference
{
/// A plane-strain (KGD) fracture in an infinite plane, fed at a constant rate from t = 0. SI units.
struct KgdProblem
{
  double plane_strain_modulus = 0; ///< E' = E / (1 - nu^2)
  double energy_release_rate = 0;  ///< Gc, which gives K' = sqrt(32 E' Gc / pi)
  double viscosity = 0;            ///< mu, which gives mu' = 12 mu
  double rate = 0;                 ///< Q, into both wings together, in m^2/s
  double confining_stress = 0;     ///< Compressive, less the vapor pressure
  double notch_length = 0;         ///< Half-length of the notch, which is dry at t = 0
  double carter_coefficient = 0;   ///< C_L: both faces together lose 2 C_L / sqrt(t - t0)

  /// Throws std::invalid_argument unless E', mu and Q are positive and the rest are not negative.
  void validate() const;

  /// K_m = K' / (E'^3 Q mu')^(1/4)
  double dimensionless_toughness() const;

  /// T_m = stress / E' (E' t / mu')^(1/3)
  double dimensionless_time(double time) const;

  /// L_m = (E' Q^3 t^4 / mu')^(1/6)
  double length_scale(double time) const;

  /// e = (mu' / (E' t))^(1/3)
  double strain_scale(double time) const;

  /// A few words for the log, from K_m and T_m alone: they ignore the notch and the leak-off.
  std::string regime(double time) const;
};
} // namespace duofrac::reference
