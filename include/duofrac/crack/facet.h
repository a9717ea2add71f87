#pragma once

#include <duofrac/mesh/mesh.h>

#include <optional>
#include <set>

namespace duofrac
{
/// The planes of symmetry, each as its axis and its position on it.
using Mirrors = std::set<std::pair<unsigned int, double>>;

template <int dim>
struct Plane
{
  double level(const Point<dim> &x) const { return (x - point) * normal; }

  bool lies_in(const Mirrors &mirrors, const double cell_size) const
  {
    return std::any_of(mirrors.begin(), mirrors.end(), [&](const auto &mirror) {
      return std::abs(normal[mirror.first]) > 1 - 1e-6 &&
             std::abs(point[mirror.first] - mirror.second) < 1e-3 * cell_size;
    });
  }

  bool lies_on_boundary_of(const Element<dim> &element, const double cell_size) const
  {
    for (const auto &face : element.cell->face_iterators())
      if (face->at_boundary() && std::abs(level(face->center())) < 1e-6 * cell_size &&
          std::abs(level(face->vertex(0))) < 1e-6 * cell_size)
        return true;
    return false;
  }

  Point<dim> point;
  Tensor<1, dim> normal;
};

/// What a facet must remember. The rest of it follows from this and its cell.
template <int dim>
struct FacetRecord
{
  static constexpr unsigned int no_piece = -1;

  bool is_typed() const { return piece != no_piece; }
  bool is_loose() const { return has_parted || has_moved; }

  unsigned int crack = 0;
  unsigned int piece = no_piece; ///< of the InitialCracks, unless it has grown
  unsigned int layer = 0;        ///< of the way ahead, from the front on
  PerCorner<dim> levels{};
  Tensor<1, dim> given_normal; ///< zero if it is the levels' gradient

  double broken = 0;       ///< the share of it that lies behind the crack's front
  bool is_fixed = false;   ///< or it belongs to the way ahead, which may still turn
  bool is_precut = false;  ///< typed, and so far from a tip that the phase field has no say
  bool is_seed = false;    ///< the first of a crack that started in intact rock
  bool is_natural = false; ///< whether its piece has a parameters::Contact
  bool has_parted = false; ///< whether its faces have ever lost contact, so that they can slip
  bool has_moved = false;  ///< whether they have ever overcome their friction, if they have some

  /// At the Gauss points, after the last finished step: with friction, see Friction::rest_after();
  /// and the widest opening so far.
  PerCorner<dim, Tensor<1, dim>> rest{};
  PerCorner<dim> widest{};
};

/// The piece of a crack that lies in one cell. It parts the cell's nodes into two sides, by the
/// sign of their distance from it. doc/ridge.md derives the members.
template <int dim>
struct Facet : FacetRecord<dim>
{
  /// The cosine of 20 degrees. At a smaller angle, cracks that share a cell run side by side.
  static constexpr double side_by_side = 0.94;

  /// `levels` are the signed distances of the element's nodes. Nothing if they all have one sign.
  static std::optional<Facet> cut(const Element<dim> &element, unsigned int crack,
                                  const PerCorner<dim> &levels, const Mirrors &mirrors,
                                  const Tensor<1, dim> &given_normal = {});

  /// With its levels at the corners, where they do not depend on which nodes hang; and back.
  FacetRecord<dim> record(const Element<dim> &element) const;
  static std::optional<Facet> restore(const Element<dim> &element, FacetRecord<dim> record,
                                      const Mirrors &mirrors);

  /// Of the whole crack, also where a mirror hides one of its faces.
  double area() const { return (is_mirrored ? 2 : 1) * sum(areas); }

  /// Whether the two have the same nodes on their sides.
  bool parts_nodes_as(const Facet &other) const
  {
    return side_gradients[0] == other.side_gradients[0] ||
           side_gradients[0] == -other.side_gradients[0];
  }

  /// Whether one jump serves both.
  bool runs_beside(const Facet &other) const
  {
    return parts_nodes_as(other) && std::abs(plane.normal * other.plane.normal) > side_by_side;
  }

  Plane<dim> plane;  ///< through the point nearest to the cell's centre
  bool is_mirrored;  ///< whether it lies in a mirror, so that the mesh holds one face only
  double core_width; ///< W: the volume of the cells that a unit of such crack cuts
  double paid_width; ///< that of a straight core whose band costs as much as the one here

  /// At the Gauss points: m, the gradient of the field that is 1 on one side and 0 on the other;
  /// and the area that each stands for, the weight times n . m, or half of that in a mirror.
  PerCorner<dim, Tensor<1, dim>> side_gradients;
  PerCorner<dim> areas;

  /// At the corners: the conductivity of the cell, for a unit of the crack's transmissivity.
  PerCorner<dim, SymmetricTensor<2, dim>> conduction;
};

/// The facet of a plane that cuts the element. One on the boundary takes the cells inside.
template <int dim>
std::optional<Facet<dim>> cut_by_plane(const Mesh<dim> &mesh, const Mirrors &mirrors,
                                       const Element<dim> &element, unsigned int crack,
                                       const Plane<dim> &plane);

/// A node that lies on a crack goes to its negative side.
inline double off_the_crack(const double level, const double cell_size)
{
  const double least = 1e-6 * cell_size;
  return std::abs(level) < least ? -least : level;
}
} // namespace duofrac
