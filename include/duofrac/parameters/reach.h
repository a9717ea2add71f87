#pragma once

#include <duofrac/parameters/parameters.h>

/// How far a job can make itself felt by its end time. The case must have an initial crack, and no
/// mesh file.
namespace duofrac::reach
{
/// The first inlet, or else the middle of the first crack.
Point<3> centre(const Parameters &parameters);

/// How far viscosity lets a volume of fluid spread that is pumped into the box over `duration`.
double by_viscosity(const Parameters &parameters, double volume, double duration);

/// How far from the centre any crack could get, if it kept all the fluid of all wells.
double of_cracks(const Parameters &parameters);

/// sqrt(4 c t), for the greatest diffusivity c within `extent` of the centre. It is infinite in
/// permeable rock that stores no fluid.
double of_pore_pressure(const Parameters &parameters, double extent);
} // namespace duofrac::reach
