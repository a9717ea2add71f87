#pragma once

#include <duofrac/reference/discrete_crack.h>

namespace duofrac::reference
{
/// A crack of the right order of magnitude, from which Newton's method can start.
Unknowns guess_crack(const ScaledProblem &problem, const FluidMesh &mesh, double time);
} // namespace duofrac::reference
