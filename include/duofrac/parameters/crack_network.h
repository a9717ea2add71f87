#pragma once

#include <duofrac/parameters/initial_cracks.h>

namespace duofrac::parameters
{
/// Finds the cracks that the `listed` pieces make, and tells each of those its crack.
///
/// Segments on one line become one segment, and a disc within another is dropped. Segments that
/// meet end to end, and discs that overlap in one plane, are pieces of one crack. Where more than
/// two ends meet, the straightest pair is joined first. The longest piece's crack comes first.
/// Points within `tolerance` of each other count as one.
std::vector<InitialCracks::Piece> join_pieces(std::vector<InitialCracks::Piece> &listed,
                                              double tolerance);
} // namespace duofrac::parameters
