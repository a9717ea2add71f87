#pragma once

#include <duofrac/reference/discrete_crack.h>
#include <duofrac/reference/kgd_problem.h>
#include <duofrac/reference/sharp_crack.h>

namespace duofrac::reference
{
/// The problem in its viscosity scaling at `time`, which becomes the unit of time.
ScaledKgd to_scaled(const KgdProblem &problem, double time);

/// Brings a crack back from that scaling.
SharpCrack to_si_units(SharpCrack crack, const KgdProblem &problem, double time);
} // namespace duofrac::reference
