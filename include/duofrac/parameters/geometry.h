#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/contact.h>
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

struct InitialCracks
{
  /// A straight or flat crack: the points of a line or plane within `radius` of `centre`.
  struct Crack
  {
    Coordinates centre, normal;
    double radius;
    Contact contact = {};
    std::string name = {}; ///< for messages
    bool has_inlet = false;
    bool is_fed = false; ///< by an inlet, or by a given pressure
    /// Whether it stays out of the mesh until something disturbs it: see SleepingCracks.
    bool may_sleep = false;

    double distance(const Coordinates &point) const;

    /// A point's signed distance from the crack's plane, and its offset from the centre within it.
    template <int dim>
    std::pair<double, Tensor<1, dim>> across_and_along(const Point<dim> &point) const
    {
      const Tensor<1, dim> n = to_point<dim>(normal), offset = point - to_point<dim>(centre);
      return {offset * n, offset - (offset * n) * n};
    }
  };

  InitialCracks(Reader &reader, unsigned int dim, const Domain &domain);

  /// There must be a crack.
  const Crack &nearest(const Coordinates &point) const;
  unsigned int index_of_nearest(const Coordinates &point) const
  {
    return &nearest(point) - cracks.data();
  }

  bool any_is_natural() const;

  std::vector<Crack> cracks;
};
} // namespace duofrac::parameters
