#pragma once

#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// The initial cracks on a mesh: which cells they cut, and how far those are from their tips.
template <int dim>
class TypedCracks
{
public:
  /// A crack, or its straight continuation for `margin`, in a finest cell.
  struct Cut
  {
    const Element<dim> *element;
    Facet<dim> facet;          ///< its `broken` share is what the crack itself has of it
    PerCorner<dim> beyond_tip; ///< at the corners: negative behind the nearest tip
    double half_length;        ///< of the crack, with its image if it ends on a boundary
  };

  /// All three must outlive it.
  TypedCracks(const parameters::InitialCracks &initial, const parameters::Domain &domain,
              const Mesh<dim> &mesh, const Mirrors &mirrors, double margin);

  std::vector<Cut> find_cuts(const CrackSet &cracks) const;

  /// The indices of the pieces that may come within the margin of an element, in order.
  std::vector<unsigned int> pieces_near(const Element<dim> &element) const;

  /// Whether the element lies at an end of the crack that is no tip, so that no way leads on.
  bool ends_at(unsigned int crack, const Element<dim> &element) const;

private:
  /// Where a point is, as seen from a crack. An end on another crack or on the boundary is no tip.
  struct Bearing
  {
    unsigned int piece;
    double level, beyond_end, beyond_tip, half_length;
  };

  /// From the nearest of the `candidates` that belongs to the crack. There must be one.
  Bearing bearing_of(const Point<dim> &x, unsigned int crack,
                     const std::vector<unsigned int> &candidates) const;

  double shared_level(const Point<dim> &x, unsigned int crack,
                      const std::vector<unsigned int> &candidates) const;

  std::optional<Cut> cut(const Element<dim> &element, unsigned int crack,
                         const std::vector<unsigned int> &candidates) const;

  /// Of a crack in 2D: which of its ends are tips, and the Cut::half_length of what is in the rock.
  struct Tips
  {
    std::array<bool, 2> is_at;
    double half_length;
  };

  Tips find_tips(const parameters::InitialCracks::Piece &piece) const;
  bool is_in_rock(const Point<dim> &x) const;

  const std::vector<parameters::InitialCracks::Piece> &pieces;
  const parameters::Domain &domain;
  const Mesh<dim> &mesh;
  const Mirrors &mirrors;
  const double margin;
  std::vector<Tips> tips; ///< for each crack
  struct Index;
  std::shared_ptr<const Index> index;
};
} // namespace duofrac
