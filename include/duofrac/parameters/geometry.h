#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/expression.h>
#include <duofrac/parameters/initial_cracks.h>
#include <duofrac/parameters/mesh_file.h>
#include <duofrac/parameters/reader.h>

/// A struct for each subsection of the input. Each constructor declares and reads its entries, so
/// the descriptions there document the members.
namespace duofrac::parameters
{
/// "1, 2.5"
std::string to_text(const Coordinates &point);

/// A mesh file's boundary id. The faces of the box are 2 d at the lower end of axis d, and 2 d + 1
/// at the upper end.
using Face = unsigned int;

/// The sign of the direction from a face of the box into it.
inline double inward(const Face face)
{
  return face % 2 == 0 ? 1 : -1;
}

struct Domain
{
  Domain(Reader &reader, unsigned int dim);

  /// False only until a box has been chosen for a case that gives none.
  bool has_corners() const { return !lower_corner.empty() && !upper_corner.empty(); }

  bool contains(const Coordinates &point) const;

  double side(const unsigned int axis) const { return upper_corner[axis] - lower_corner[axis]; }
  double longest_side() const;

  /// How far into the box a coordinate lies from one of its faces.
  double distance_from(Face face, double coordinate) const;

  std::optional<MeshFile> mesh_file;
  Coordinates lower_corner, upper_corner; ///< of the box, or of that around the mesh
  bool is_automatic = false;              ///< whether the program chose the box
  double finest_cell_size;
  std::optional<double> largest_cell_size;
  double grading;
  double pore_pressure_resolution;
  std::vector<Coordinates> refined_regions; ///< each a lower corner, then an upper one
};
} // namespace duofrac::parameters
