#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/coarse_mesh.h>
#include <duofrac/formats/mesh_surface.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace duofrac
{
namespace
{
/// The volume that the unit vectors along a corner's edges span: 1 in a right-handed cube.
double scaled_jacobian(const CoarseMesh &mesh, const CoarseMesh::Vertices &v, const unsigned int i)
{
  std::array<std::array<double, 3>, 3> e{{{}, {}, {{0, 0, 1}}}};
  double lengths = 1;
  for (unsigned int d = 0; d < mesh.dim; ++d) {
    for (unsigned int k = 0; k < 3; ++k)
      e[d][k] = mesh.vertices[v[i | 1 << d]][k] - mesh.vertices[v[i & ~(1 << d)]][k];
    lengths *= std::hypot(e[d][0], e[d][1], e[d][2]);
  }
  double volume = 0;
  for (unsigned int k = 0; k < 3; ++k)
    volume +=
        e[0][k] * (e[1][(k + 1) % 3] * e[2][(k + 2) % 3] - e[1][(k + 2) % 3] * e[2][(k + 1) % 3]);
  return volume / lengths;
}
} // namespace

CoarseMesh::CoarseMesh(const GmshFile &file, const unsigned int dim) : name(file.name), dim(dim)
{
  check_dimension(file);
  std::map<std::size_t, unsigned int> vertex_of_node;
  for (const GmshFile::Element &element : file.elements[dim]) {
    Cell &cell = cells.emplace_back(Cell{{}, element.group, element.tag});
    for (unsigned int i = 0; i < element.nodes.size(); ++i) {
      // Gmsh goes round a face, where deal.II goes row by row.
      const std::size_t node = element.nodes[i % 4 < 2 ? i : i ^ 1];
      const auto [vertex, is_new] = vertex_of_node.emplace(node, vertices.size());
      if (is_new)
        vertices.push_back(file.nodes.at(node));
      cell.vertices.push_back(vertex->second);
    }
  }
  const auto is_in_group = [](const Cell &cell) { return cell.material_id != 0; };
  if (!file.groups_by_name[dim].empty() && std::none_of(cells.begin(), cells.end(), is_in_group))
    refuse("names physical groups, but no cell is in one. Export it without Mesh.SaveAll");
  find_corners();
  check_vertices();
  for (Cell &cell : cells)
    orient(cell);
  tag_boundary(file, vertex_of_node);
}

void CoarseMesh::refuse(const std::string &problem) const
{
  throw InputError(name + ": " + problem + ".");
}

void CoarseMesh::check_dimension(const GmshFile &file) const
{
  if (dim == 2 && !file.elements[3].empty())
    refuse("is a 3D mesh. Set Dimension = 3, or mesh a surface with gmsh -2");
  if (dim == 3 && file.elements[3].empty())
    refuse("has no hexahedra. Set Dimension = 2 for a plane mesh. Otherwise put every volume into "
           "a Physical Volume, and mesh with gmsh -3");
  if (file.elements[dim].empty())
    refuse("has no quadrilaterals. Put every surface into a Physical Surface, and mesh with "
           "gmsh -2");
}

void CoarseMesh::find_corners()
{
  for (unsigned int d = 0; d < dim; ++d) {
    const auto [lowest, highest] =
        std::minmax_element(vertices.begin(), vertices.end(),
                            [=](const auto &a, const auto &b) { return a[d] < b[d]; });
    lower_corner.push_back((*lowest)[d]);
    upper_corner.push_back((*highest)[d]);
  }
}

void CoarseMesh::check_vertices() const
{
  const double resolution =
      1e-10 * std::max(upper_corner[0] - lower_corner[0], upper_corner[1] - lower_corner[1]);
  if (resolution == 0 || !std::isfinite(resolution))
    refuse("has no finite extent in x and y. Check the coordinates");

  std::set<std::tuple<double, double, double>> places;
  for (const auto &[x, y, z] : vertices) {
    if (dim == 2 && std::abs(z) > resolution)
      refuse("has a node at z = " + to_text(z) + ". Draw a 2D mesh in the plane z = 0");
    const auto rounded = [=](const double c) { return std::round(c / resolution); };
    if (!places.emplace(rounded(x), rounded(y), rounded(z)).second)
      refuse("has two nodes at " + join({to_text(x), to_text(y), to_text(z)}, ", ") +
             ", so the rock is cut there. Join its parts with Coherence or BooleanFragments, and "
             "give a slit a width or make it one of the Initial cracks");
  }
}

void CoarseMesh::orient(Cell &cell) const
{
  if (scaled_jacobian(*this, cell.vertices, 0) < 0)
    for (unsigned int i = 0; i < cell.vertices.size(); i += 2)
      std::swap(cell.vertices[i], cell.vertices[i + 1]);

  for (unsigned int i = 0; i < cell.vertices.size(); ++i)
    if (const double jacobian = scaled_jacobian(*this, cell.vertices, i);
        std::isnan(jacobian) || jacobian < 1e-6)
      refuse("element " + std::to_string(cell.tag) +
             " is twisted, flat or not convex. Mesh again with Mesh.Smoothing = 10, or subdivide "
             "triangles with Mesh.RecombineAll = 0 and Mesh.SubdivisionAlgorithm = 1");
}

void CoarseMesh::tag_boundary(const GmshFile &file,
                              const std::map<std::size_t, unsigned int> &vertex_of_node)
{
  for (const Vertices &face : find_surface(*this))
    boundary_ids[face] = 0;

  for (const GmshFile::Element &element : file.elements[dim - 1]) {
    if (element.group == 0)
      continue;
    Vertices corners;
    for (const std::size_t node : element.nodes)
      if (vertex_of_node.count(node) > 0)
        corners.push_back(vertex_of_node.at(node));
    std::sort(corners.begin(), corners.end());

    const std::string group =
        (dim == 2 ? "Physical Curve " : "Physical Surface ") + std::to_string(element.group);
    const auto face = boundary_ids.find(corners);
    if (face == boundary_ids.end())
      refuse(group + " has a face that is not on the boundary. Remove interior faces from it, and "
                     "put all of the rock into physical groups. Cracks belong in Initial cracks");
    if (face->second != 0 && face->second != element.group)
      refuse(group + " shares a face with group " + std::to_string(face->second) +
             ". Put each face into one physical group");
    face->second = element.group;
  }
}
} // namespace duofrac
