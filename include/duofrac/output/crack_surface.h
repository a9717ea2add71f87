#pragma once

#include <duofrac/measures/crack_measures.h>
#include <duofrac/output/vtu.h>

namespace duofrac
{
/// This rank's broken facets, as triangles with the aperture and the pressure on them.
VtuPiece crack_surface(const Medium<3> &medium, const State<3> &state,
                       const CrackMeasures<3> &crack);
} // namespace duofrac
