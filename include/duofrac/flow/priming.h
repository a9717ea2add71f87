#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Raises the pressure in each crack whose well is about to start, until it just opens. It
/// is only Newton's first guess: from a shut or dry crack the fluid would gain one cell in each
/// iteration, whereas from an open one it can recede at once. A crack with a hydraulic aperture may
/// well stay shut, and is left alone.
template <int dim>
void prime_cracks(const Medium<dim> &medium, double start_time, State<dim> &state);
} // namespace duofrac
