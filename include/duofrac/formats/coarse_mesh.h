#pragma once

#include <duofrac/formats/gmsh_file.h>

namespace duofrac
{
/// One conforming piece of convex, right-handed quadrilaterals or hexahedra.
struct CoarseMesh
{
  using Vertices = std::vector<unsigned int>;

  struct Cell
  {
    Vertices vertices; ///< in deal.II's order
    unsigned int material_id;
    std::size_t tag; ///< its number in the file
  };

  /// Turns mirrored cells over. Throws InputError for any other fault.
  CoarseMesh(const GmshFile &file, unsigned int dim);

  [[noreturn]] void refuse(const std::string &problem) const;

  std::string name;
  unsigned int dim;
  std::vector<std::array<double, 3>> vertices;
  std::vector<double> lower_corner, upper_corner;
  std::vector<Cell> cells;

  /// Of every face on the boundary, by its sorted vertices.
  std::map<Vertices, unsigned int> boundary_ids;

private:
  void check_dimension(const GmshFile &file) const;
  void find_corners();
  void check_vertices() const;
  void orient(Cell &cell) const;
  void tag_boundary(const GmshFile &file,
                    const std::map<std::size_t, unsigned int> &vertex_of_node);
};
} // namespace duofrac
