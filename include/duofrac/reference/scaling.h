#pragma once

#include <duofrac/reference/crack_problem.h>
#include <duofrac/reference/crack_shape.h>
#include <duofrac/reference/sharp_crack.h>

namespace duofrac::reference
{
/// A CrackProblem in units that make E' = M' = Q = 1: its viscosity scaling at some time.
struct ScaledProblem
{
  const CrackShape &shape() const { return CrackShape::in_dimension(dimension); }

  /// The strain e falls as t to this power.
  double strain_exponent() const { return flow_index / (flow_index + 2); }

  /// The length L_m grows as t to this power.
  double length_exponent() const { return (1 + strain_exponent()) / dimension; }

  double toughness = 0; ///< K_m
  double stress = 0;    ///< T_m; infinity rules out a lag
  double notch_length = 0;
  double carter_coefficient = 0;
  double flow_index = 1;
  unsigned int dimension = 2;
};

/// The problem in its viscosity scaling at `time`, which becomes the unit of time.
ScaledProblem to_scaled(const CrackProblem &problem, double time);

/// Brings a crack back from that scaling.
SharpCrack to_si_units(SharpCrack crack, const CrackProblem &problem, double time);
} // namespace duofrac::reference
