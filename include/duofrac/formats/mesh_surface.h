#pragma once

#include <duofrac/formats/coarse_mesh.h>

namespace duofrac
{
/// The faces that belong to one cell only, each as its sorted vertices. Throws InputError if the
/// right-handed cells overlap, or do not hang together.
std::vector<CoarseMesh::Vertices> find_surface(const CoarseMesh &mesh);
} // namespace duofrac
