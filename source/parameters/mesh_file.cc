#include <duofrac/formats/coarse_mesh.h>
#include <duofrac/parameters/mesh_file.h>

namespace duofrac::as
{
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
    return summary;
  };
}
} // namespace duofrac::as
