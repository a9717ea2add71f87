#pragma once

#include <duofrac/mesh/element.h>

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

  Point<dim> point;
  Tensor<1, dim> normal;
};

/// The piece of a crack that lies in one cell. It parts the cell's nodes into two sides, by the
/// sign of their distance from it. doc/ridge.md derives the members.
template <int dim>
struct Facet
{
  /// `levels` are the signed distances of the element's nodes. Nothing if they all have one sign.
  static std::optional<Facet> cut(const Element<dim> &element, unsigned int crack,
                                  const PerCorner<dim> &levels, const Mirrors &mirrors);

  /// Of the whole crack, also where a mirror hides one of its faces.
  double area() const { return (is_mirrored ? 2 : 1) * sum(areas); }

  bool is_loose() const { return has_parted || has_moved; }

  /// Whether the two have the same nodes on their sides, so that one jump serves both.
  bool parts_nodes_as(const Facet &other) const
  {
    return side_gradients[0] == other.side_gradients[0] ||
           side_gradients[0] == -other.side_gradients[0];
  }

  unsigned int crack;
  PerCorner<dim> levels;

  double broken = 0;       ///< the share of it that lies behind the crack's front
  bool is_fixed = false;   ///< or it belongs to the way ahead, which may still turn
  bool has_parted = false; ///< whether its faces have ever lost contact, so that they can slip
  bool has_moved = false;  ///< whether they have ever overcome their friction, if they have some
  bool is_natural = false; ///< whether it has the parameters::Contact of its initial crack
  /// With friction: see Friction::rest_after(). At the Gauss points, after the last finished step.
  PerCorner<dim, Tensor<1, dim>> rest{};

  Plane<dim> plane;      ///< through the point nearest to the cell's centre
  bool is_mirrored;      ///< whether it lies in a mirror, so that the mesh holds one face only
  bool is_contradictory; ///< whether its levels slope against their own signs
  double core_width;     ///< W: the volume of the cells that a unit of such crack cuts
  double roughness; ///< the width of core that costs as much energy as the steps of those cells

  /// At the Gauss points: m, the gradient of the field that is 1 on one side and 0 on the other;
  /// and the area that each stands for, the weight times n . m, or half of that in a mirror.
  PerCorner<dim, Tensor<1, dim>> side_gradients;
  PerCorner<dim> areas;

  /// At the corners: the conductivity of the cell, for a unit of the crack's transmissivity.
  PerCorner<dim, SymmetricTensor<2, dim>> conduction;
};

/// A node that lies on a crack goes to its negative side.
inline double off_the_crack(const double level, const double cell_size)
{
  const double least = 1e-6 * cell_size;
  return std::abs(level) < least ? -least : level;
}
} // namespace duofrac
