#include <duofrac/formats/coarse_mesh.h>
#include <duofrac/parameters/mesh_file.h>

#include <algorithm>
#include <cmath>

namespace duofrac::as
{
namespace
{
double longest_edge_of(const CoarseMesh &mesh)
{
  double longest = 0;
  for (const CoarseMesh::Cell &cell : mesh.cells)
    for (unsigned int corner = 0; corner < cell.vertices.size(); ++corner)
      for (unsigned int d = 0; d < mesh.dim; ++d) {
        const auto &a = mesh.vertices[cell.vertices[corner]];
        const auto &b = mesh.vertices[cell.vertices[corner ^ (1U << d)]];
        longest = std::max(longest, std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
      }
  return longest;
}

std::vector<MeshFile::Sample> sample_cells(const CoarseMesh &mesh)
{
  const std::size_t stride = mesh.cells.size() / 4096 + 1;
  std::map<unsigned int, std::size_t> n_seen;
  std::vector<MeshFile::Sample> samples;
  for (const CoarseMesh::Cell &cell : mesh.cells)
    if (n_seen[cell.material_id]++ % stride == 0) {
      std::vector<double> centre(mesh.dim);
      for (const unsigned int vertex : cell.vertices)
        for (unsigned int d = 0; d < mesh.dim; ++d)
          centre[d] += mesh.vertices[vertex][d] / cell.vertices.size();
      samples.push_back({centre, cell.material_id});
    }
  return samples;
}
} // namespace

std::function<MeshFile(const std::filesystem::path &)> mesh_file(const unsigned int dim)
{
  return [=](const std::filesystem::path &path) {
    const GmshFile file = GmshFile::read(path);
    const CoarseMesh mesh(file, dim);
    MeshFile summary{path, mesh.lower_corner, mesh.upper_corner, mesh.cells.size(), {}, {}, {}};
    for (const CoarseMesh::Cell &cell : mesh.cells)
      summary.material_ids.insert(cell.material_id);
    for (const auto &[face, id] : mesh.boundary_ids)
      summary.boundary_ids.insert(id);
    for (const auto &[name, id] : file.groups_by_name[dim - 1])
      if (summary.boundary_ids.count(id) > 0)
        summary.boundary_names[name] = id;
    summary.longest_edge = longest_edge_of(mesh);
    summary.samples = sample_cells(mesh);
    return summary;
  };
}
} // namespace duofrac::as
