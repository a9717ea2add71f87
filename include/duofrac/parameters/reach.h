#pragma once

#include <duofrac/parameters/parameters.h>

/// How far a job can make itself felt by its end time. The case must have an initial crack, and no
/// mesh file.
namespace duofrac::reach
{
/// The first inlet, or else the middle of the first crack.
Point<3> centre(const Parameters &parameters);

/// The size of a crack that keeps all the fluid of all wells.
double growth(const Parameters &parameters);

/// How far from the centre any crack could get.
double of_cracks(const Parameters &parameters);

/// sqrt(4 c t), for the greatest diffusivity c that the cracks could meet. It is infinite in
/// permeable rock that stores no fluid.
double of_pore_pressure(const Parameters &parameters);
} // namespace duofrac::reach
