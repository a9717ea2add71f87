#include <duofrac/formats/mesh_surface.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <optional>

namespace duofrac
{
namespace
{
/// The corners of each face of a cell, anticlockwise when seen from outside.
const std::vector<CoarseMesh::Vertices> &outward_faces(const unsigned int dim)
{
  static const std::vector<CoarseMesh::Vertices> of_square{{0, 1}, {1, 3}, {3, 2}, {2, 0}};
  static const std::vector<CoarseMesh::Vertices> of_cube{{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                                                         {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
  return dim == 2 ? of_square : of_cube;
}

/// 0 or 1. The cells on the two sides of a face go round it in opposite senses.
unsigned int sense_of_rotation(CoarseMesh::Vertices face)
{
  if (face.size() == 2)
    return face[0] < face[1];
  std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
  return face[1] < face[3];
}

using CellsBesideFace = std::array<std::optional<std::size_t>, 2>;

std::map<CoarseMesh::Vertices, CellsBesideFace> pair_faces(const CoarseMesh &mesh)
{
  std::map<CoarseMesh::Vertices, CellsBesideFace> faces;
  for (std::size_t c = 0; c < mesh.cells.size(); ++c)
    for (CoarseMesh::Vertices face : outward_faces(mesh.dim)) {
      for (unsigned int &corner : face)
        corner = mesh.cells[c].vertices[corner];
      const unsigned int side = sense_of_rotation(face);
      std::sort(face.begin(), face.end());
      std::optional<std::size_t> &cell = faces[face][side];
      if (cell)
        mesh.refuse("element " + std::to_string(mesh.cells[c].tag) +
                    " overlaps another, or is in two physical groups. Put each part of the rock "
                    "into one group, and cut parts that overlap with BooleanFragments");
      cell = c;
    }
  return faces;
}
} // namespace

std::vector<CoarseMesh::Vertices> find_surface(const CoarseMesh &mesh)
{
  std::vector<CoarseMesh::Vertices> surface;
  boost::disjoint_sets_with_storage<> pieces(mesh.cells.size());
  for (const auto &[face, cells] : pair_faces(mesh))
    if (cells[0] && cells[1])
      pieces.union_set(*cells[0], *cells[1]);
    else
      surface.push_back(face);

  for (std::size_t c = 1; c < mesh.cells.size(); ++c)
    if (pieces.find_set(c) != pieces.find_set(std::size_t(0)))
      mesh.refuse("falls into pieces: no cells join element " + std::to_string(mesh.cells[c].tag) +
                  " to element " + std::to_string(mesh.cells[0].tag) +
                  ". Join them with BooleanFragments, and put every part into a physical group");
  return surface;
}
} // namespace duofrac
