#pragma once

#include <duofrac/base/tensors.h>

#include <mpi.h>

#include <filesystem>
#include <string>
#include <vector>

namespace duofrac
{
/// One rank's cells of a file for ParaView. They share no points, so a field may jump between them.
///
/// deal.II's writer does not serve here: it rounds the points to single precision, which flattens
/// cells at map coordinates.
class VtuPiece
{
public:
  /// The corners of the last two count with x fastest.
  enum class Cells { triangles, quadrilaterals, hexahedra };

  struct Field
  {
    std::string name;
    unsigned int n_components = 1; ///< 3 for a vector and 9 for a tensor, also in 2D
  };

  /// There must be a field.
  VtuPiece(Cells cells, std::vector<Field> fields);

  /// The next corner, with all components of all fields in their order.
  void add_corner(const Point<3> &position, const std::vector<double> &components);

  /// Writes the cells of all ranks as one piece, since meshio reads only the last of several.
  /// Collective.
  void write(const std::filesystem::path &file, double time, MPI_Comm communicator) const;

private:
  Cells cells;
  std::vector<Field> fields;
  std::vector<double> points;
  std::vector<std::vector<float>> values; ///< for each field
};
} // namespace duofrac
