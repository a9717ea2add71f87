#pragma once

#include <duofrac/parameters/contact.h>

namespace duofrac::parameters
{
using Coordinates = std::vector<double>;
struct Domain;

/// The cracks of the input, as a network: see join_pieces().
struct InitialCracks
{
  /// A segment or a disc: the points of a line or plane within `radius` of `centre`.
  struct Piece
  {
    static Piece segment(const Point<2> &start, const Point<2> &end);

    /// How the crack goes on from one end of a segment.
    struct End
    {
      Point<2> point;
      double to_crack_end = 0;       ///< along the crack, from the piece's centre
      Tensor<1, 2> next_normal = {}; ///< zero where the crack itself ends
      Point<2> crack_end = {};
      Tensor<1, 2> outward = {}; ///< the crack's direction there
      bool is_junction = false;  ///< whether it lies on another crack, and so is no tip
    };

    Coordinates centre, normal;
    double radius;
    std::array<End, 2> ends = {}; ///< in 2D
    Contact contact = {};
    std::string name = {};   ///< for messages
    unsigned int number = 0; ///< for the output: the first place of its crack in the input, from 1
    unsigned int crack = 0;  ///< the index of its crack's first piece

    // These are alike for all pieces of a crack.
    double half_length = 0;
    bool has_inlet = false;
    bool is_fed = false; ///< by an inlet, or by a given pressure
    /// Whether it stays out of the mesh until something disturbs it: see SleepingCracks.
    bool may_sleep = false;

    double distance(const Coordinates &point) const;

    /// A point's signed distance from the piece's plane, and its offset from the centre within it.
    template <int dim>
    std::pair<double, Tensor<1, dim>> across_and_along(const Point<dim> &point) const
    {
      const Tensor<1, dim> n = to_point<dim>(normal), offset = point - to_point<dim>(centre);
      return {offset * n, offset - (offset * n) * n};
    }
  };

  InitialCracks(Reader &reader, unsigned int dim, const Domain &domain);

  /// There must be a crack.
  const Piece &nearest(const Coordinates &point) const;
  unsigned int index_of_nearest(const Coordinates &point) const
  {
    return &nearest(point) - pieces.data();
  }

  bool any_is_natural() const;

  /// What the output calls a crack. Those that are not typed follow the listed ones.
  double number_of(const unsigned int crack) const
  {
    return crack < pieces.size() ? pieces[crack].number : crack - pieces.size() + listed.size() + 1;
  }

  /// As the input gives them. Their `crack` is the one that they have become part of.
  std::vector<Piece> listed;

  /// The same cracks, whatever their order and direction in the input, and however they were cut.
  std::vector<Piece> pieces;

  /// The piece for which a box is meshed, so that it runs through the middle of its cells.
  Piece anchor{};
};

/// The entries Segments and Discs of the subsection that the reader is in. `what` describes them.
std::vector<InitialCracks::Piece> read_shapes(Reader &reader, unsigned int dim,
                                              const std::string &section, const std::string &what);
} // namespace duofrac::parameters
