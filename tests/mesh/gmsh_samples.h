#pragma once

#include <string>

namespace duofrac::test
{
/// The rectangle [0, 3] x [0, 1], cut at x = 1. The left cell, in group 7, is anticlockwise; the
/// right one, in group 8, is clockwise. The left edge is in group 5, and a corner in group 9.
inline const std::string two_quadrilaterals_22 = R"($MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 5 "well bore"
$EndPhysicalNames
$Nodes
7
1 0 0 0
2 1 0 0
3 3 0 0
4 0 1 0
5 1 1 0
60 3 1 0
7 9 9 9
$EndNodes
$Elements
4
1 15 2 9 1 1
2 1 2 5 1 1 4
3 3 2 7 1 1 2 5 4
4 3 2 8 2 5 60 3 2
$EndElements
)";

/// The same, drawn out to z = 2.
inline const std::string two_hexahedra_41 = R"($MeshFormat
4.1 0 8
$EndMeshFormat
$Comments
no use
$EndComments
$Entities
1 0 1 2
1 0 0 0 1 9
1 0 0 0 0 1 2 1 -5 0
1 0 0 0 1 1 2 1 7 1 1
2 1 0 0 3 1 2 1 8 0
$EndEntities
$Nodes
2 12 1 16
3 1 0 6
1 2 3 4 5 6
0 0 0
1 0 0
3 0 0
0 1 0
1 1 0
3 1 0
3 2 0 6
11 12 13 14 15 16
0 0 2
1 0 2
3 0 2
0 1 2
1 1 2
3 1 2
$EndNodes
$Elements
4 4 1 4
0 1 15 1
1 1
2 1 3 1
2 1 4 14 11
3 1 5 1
3 1 2 5 4 11 12 15 14
3 2 5 1
4 5 6 3 2 15 16 13 12
$EndElements
)";
} // namespace duofrac::test
