#pragma once

#include <duofrac/parameters/expression.h>
#include <duofrac/parameters/mesh_file.h>
#include <duofrac/parameters/reader.h>

/// A struct for each subsection of the input. Each constructor declares and reads its entries, so
/// the descriptions there document the members.
namespace duofrac::parameters
{
using Coordinates = std::vector<double>;

/// "1, 2.5"
std::string to_text(const Coordinates &point);

struct Domain
{
  Domain(Reader &reader, unsigned int dim);

  bool contains(const Coordinates &point) const;

  std::optional<MeshFile> mesh_file;
  Coordinates lower_corner, upper_corner; ///< of the box, or of that around the mesh
  double finest_cell_size;
  std::optional<double> largest_cell_size;
  double grading;
  double pore_pressure_resolution;
  std::vector<Coordinates> refined_regions; ///< each a lower corner, then an upper one
};

/// A mesh file's boundary id. The faces of the box are 2 d at the lower end of axis d, and 2 d + 1
/// at the upper end.
using Face = unsigned int;
using FaceValues = std::map<Face, Expression>;

struct Boundaries
{
  Boundaries(Reader &reader, unsigned int dim, const Domain &domain);

  std::map<Face, std::string> names; ///< of all faces
  std::vector<Face> roller, fixed, drained;
  std::vector<FaceValues> displacement, traction; ///< by component
  FaceValues pressure, flux;
};

struct InitialCracks
{
  /// A straight or flat crack: the points of a line or plane within `radius` of `centre`.
  struct Crack
  {
    Coordinates centre, normal;
    double radius;

    double distance(const Coordinates &point) const;
  };

  InitialCracks(Reader &reader, unsigned int dim, const Domain &domain);

  /// There must be a crack.
  const Crack &nearest(const Coordinates &point) const;

  std::vector<Crack> cracks;
};
} // namespace duofrac::parameters
