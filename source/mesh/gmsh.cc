#include <duofrac/base/tensors.h>
#include <duofrac/formats/coarse_mesh.h>
#include <duofrac/mesh/gmsh.h>

#include <deal.II/grid/grid_tools.h>
#include <deal.II/grid/tria_accessor.h>
#include <deal.II/grid/tria_iterator.h>

#include <algorithm>

namespace duofrac
{
namespace
{
template <int dim>
void create_coarse_cells(dealii::Triangulation<dim> &triangulation, const CoarseMesh &mesh)
{
  std::vector<Point<dim>> vertices;
  vertices.reserve(mesh.vertices.size());
  for (const auto &vertex : mesh.vertices)
    vertices.push_back(to_point<dim>({vertex.begin(), vertex.end()}));

  std::vector<dealii::CellData<dim>> cells(mesh.cells.size());
  for (std::size_t c = 0; c < cells.size(); ++c) {
    // The container's type depends on the release of deal.II, but it always starts at full size.
    std::copy(mesh.cells[c].vertices.begin(), mesh.cells[c].vertices.end(),
              cells[c].vertices.begin());
    cells[c].material_id = mesh.cells[c].material_id;
  }
  dealii::GridTools::consistently_order_cells(cells);
  triangulation.create_triangulation(vertices, cells, {});
}
} // namespace

template <int dim>
void read_gmsh(dealii::Triangulation<dim> &triangulation, const std::filesystem::path &file)
{
  const CoarseMesh mesh(GmshFile::read(file), dim);
  create_coarse_cells(triangulation, mesh);
  for (const auto &face : triangulation.active_face_iterators()) {
    if (!face->at_boundary())
      continue;
    CoarseMesh::Vertices corners;
    for (const unsigned int i : face->vertex_indices())
      corners.push_back(face->vertex_index(i));
    std::sort(corners.begin(), corners.end());
    face->set_boundary_id(mesh.boundary_ids.at(corners));
  }
}

template void read_gmsh(dealii::Triangulation<2> &, const std::filesystem::path &);
template void read_gmsh(dealii::Triangulation<3> &, const std::filesystem::path &);
} // namespace duofrac
