#pragma once

#include <duofrac/reference/crack_elasticity.h>

/// The functions of crack_elasticity.h for a disc of unit radius in an infinite solid with E' = 1.
/// A CrackPoint stands for a circle, and a volume is that of a sector of one radian.
namespace duofrac::reference::penny
{
Opening opening_by_uniform_pressure(const CrackPoint &point);
Opening opening_by_pressure_drop(const CrackPoint &point, const CrackPoint &drop);
double pressure_before_drop(const CrackPoint &drop);
} // namespace duofrac::reference::penny
