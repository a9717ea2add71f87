#pragma once

#include <duofrac/reference/crack_problem.h>
#include <duofrac/reference/sharp_crack.h>

#include <boost/math/constants/constants.hpp>
#include <gtest/gtest.h>

#include <cmath>

namespace duofrac::reference::test
{
inline constexpr double pi = boost::math::double_constants::pi;

/// E = 17 GPa, nu = 0.2, Q = 2e-3 m^2/s and a notch of 10 m.
inline CrackProblem rock(const double energy_release_rate, const double viscosity,
                         const double stress)
{
  return {17e9 / (1 - 0.2 * 0.2), energy_release_rate, viscosity, 2e-3, stress, 10};
}

/// The same rock, with the viscosity that gives this K_m.
inline CrackProblem rock_of_toughness(const double toughness, const double stress)
{
  CrackProblem problem = rock(100, 1, stress);
  problem.viscosity = std::pow(problem.dimensionless_toughness(1) / toughness, 4);
  return problem;
}

/// The four quantities by which a run is judged.
inline SharpCrack figures(const double length, const double fluid_length, const double aperture,
                          const double net_pressure)
{
  return {length, fluid_length, aperture, net_pressure, {}, {}, {}};
}

inline void expect_close(const SharpCrack &crack, const SharpCrack &expected,
                         const double tolerance)
{
  EXPECT_NEAR(crack.length / expected.length, 1, tolerance);
  EXPECT_NEAR(crack.fluid_length / expected.fluid_length, 1, tolerance);
  EXPECT_NEAR(crack.inlet_aperture / expected.inlet_aperture, 1, tolerance);
  EXPECT_NEAR(crack.inlet_net_pressure / expected.inlet_net_pressure, 1, tolerance);
}

/// Sneddon's crack of this length, holding all the fluid injected at a uniform pressure.
inline SharpCrack uniformly_filled(const CrackProblem &problem, const double length,
                                   const double time)
{
  const double aperture = 2 * problem.rate * time / (pi * length);
  return figures(length, length, aperture, problem.plane_strain_modulus * aperture / (4 * length));
}

/// The K vertex: that crack, at the length where pi p^2 length / E' = Gc.
inline SharpCrack k_vertex(const CrackProblem &problem, const double time)
{
  const double length = std::cbrt(problem.plane_strain_modulus * std::pow(problem.rate * time, 2) /
                                  (4 * pi * problem.energy_release_rate));
  return uniformly_filled(problem, length, time);
}
} // namespace duofrac::reference::test
