#include <duofrac/fields/cell_fields.h>
#include <duofrac/output/crack_surface.h>

namespace duofrac
{
namespace
{
/// Where a facet crosses the edge between two corners of its cell.
struct Crossing
{
  template <typename Value>
  Value of(const PerCorner<3, Value> &values) const
  {
    return values[from] + share * (values[to] - values[from]);
  }

  unsigned int from, to;
  double share;
};

/// The corners of a facet's polygon, in turn around its normal.
std::vector<Crossing> outline_of(const Facet<3> &facet, const PerCorner<3> &levels,
                                 const PerCorner<3, Point<3>> &vertices)
{
  std::vector<Crossing> outline;
  for (unsigned int from = 0; from < n_corners<3>; ++from)
    for (const unsigned int to : {from | 1, from | 2, from | 4})
      if ((levels[from] > 0) != (levels[to] > 0))
        outline.push_back({from, to, levels[from] / (levels[from] - levels[to])});

  Tensor<1, 3> centre;
  for (const Crossing &crossing : outline)
    centre += 1. / outline.size() * (crossing.of(vertices) - vertices[0]);
  const Tensor<1, 3> first = tangents_of(facet.plane.normal)[0];
  const Tensor<1, 3> second = cross_product_3d(facet.plane.normal, first);
  const auto angle = [&](const Crossing &crossing) {
    const Tensor<1, 3> spoke = crossing.of(vertices) - vertices[0] - centre;
    return std::atan2(spoke * second, spoke * first);
  };
  std::sort(outline.begin(), outline.end(),
            [&](const Crossing &a, const Crossing &b) { return angle(a) < angle(b); });
  return outline;
}

void add_facet(const Facet<3> &facet, const Element<3> &element, const CellFields<3> &cell,
               const CrackMeasures<3> &crack, VtuPiece &piece)
{
  PerCorner<3, Point<3>> vertices;
  for (unsigned int i = 0; i < n_corners<3>; ++i)
    vertices[i] = element.cell->vertex(i);
  const PerCorner<3> aperture = cell.state.flow_element(element).values(crack.aperture);
  const PerCorner<3> saturation = cell.state.flow_element(element).values(crack.saturation);
  const PerCorner<3> slip = element.values(crack.sliding.slip);
  const double closure = -(facet.plane.normal * cell.medium.in_situ_stress() * facet.plane.normal);

  const auto outline = outline_of(facet, element.at_corners(facet.levels), vertices);
  for (std::size_t k = 2; k < outline.size(); ++k)
    for (const Crossing &corner : {outline[0], outline[k - 1], outline[k]}) {
      const double pressure = corner.of(cell.crack_pressure);
      piece.add_corner(corner.of(vertices),
                       {corner.of(aperture), pressure, pressure - closure, corner.of(saturation),
                        cell.initial_cracks.number_of(facet.crack), corner.of(slip)});
    }
}
} // namespace

VtuPiece crack_surface(const Medium<3> &medium, const State<3> &state,
                       const CrackMeasures<3> &crack)
{
  VtuPiece piece(
      VtuPiece::Cells::triangles,
      {{"aperture"}, {"pressure"}, {"net_pressure"}, {"saturation"}, {"crack"}, {"slip"}});
  for (const Element<3> &element : medium.mesh.elements())
    for (const Facet<3> &facet : state.ridge.on(element))
      if (facet.broken > 0.5)
        add_facet(facet, element, CellFields<3>(medium, state, element), crack, piece);
  return piece;
}
} // namespace duofrac
