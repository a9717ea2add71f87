#include <duofrac/crack/facet.h>

namespace duofrac
{
namespace
{
/// The share of a rectangle on which a linear field is below `limit`. The field is zero at the
/// centre, and changes by `a` and `b` along the sides.
double share_below(const double limit, const double a, const double b)
{
  const double wide = std::max(a, b), narrow = std::min(a, b);
  const double to_corner = (wide + narrow) / 2 - std::abs(limit);
  const double beyond = to_corner <= 0       ? 0
                        : to_corner < narrow ? to_corner * to_corner / (2 * wide * narrow)
                                             : 0.5 - std::abs(limit) / wide;
  return limit > 0 ? 1 - beyond : beyond;
}

/// The fluid flows in a slab of the width W about the crack. An edge conducts as much as its dual
/// face has of that slab, in equal parts through the cut cells around it. A linear pressure is then
/// exact at any angle. `level` is that of the edge's middle, and 1 means a cell's usual part.
template <int dim>
double edge_share(const std::array<double, dim> &spans, const unsigned int axis, const double level)
{
  const double half = sum(spans) / 2, slack = 1e-4 * half;
  const double a = spans[(axis + 1) % dim], b = dim == 3 ? spans[(axis + 2) % dim] : 0;
  double n_cut = 0;
  for (const double centre : {(a + b) / 2, (a - b) / 2, (b - a) / 2, -(a + b) / 2})
    n_cut += level + centre + half > slack && level + centre - half < slack ? 1 : 0;
  const double in_slab = share_below(half - level, a, b) - share_below(-half - level, a, b);

  // A node at the slab's very rim must still be able to fill.
  constexpr double least_share = 0.02;
  return std::max(4 * in_slab / std::max(n_cut, 1.), least_share);
}

/// The phase field bends around each step of a staircase. Its band then costs as much as that of a
/// straight core of this width, to about a percent in two and three dimensions.
template <int dim>
double width_of_staircase(const std::array<double, dim> &spans)
{
  const double squares = std::inner_product(spans.begin(), spans.end(), spans.begin(), 0.);
  const double mixed = std::max(sum(spans) * sum(spans) / squares - 1, 0.) / 2;
  return sum(spans) + 0.72 * std::sqrt(squares) * std::pow(mixed, 2. / 3);
}

/// The front pays for a step when it gets there. So the staircase's extra cost goes to the cells
/// that have its risers. Spread evenly, it would make each step a barrier of 5% in K.
template <int dim>
double width_paid_for(const Shape<dim> &shape, const Facet<dim> &facet)
{
  std::array<double, dim> spans = shape.spans(facet.plane.normal), lengths, cosines;
  for (unsigned int d = 0; d < dim; ++d) {
    lengths[d] = shape.edges[d].norm();
    cosines[d] = spans[d] / lengths[d];
  }
  const unsigned int across = std::max_element(cosines.begin(), cosines.end()) - cosines.begin();
  std::array<double, dim> risers{};
  for (unsigned int d = 0; d < dim; ++d)
    for (unsigned int q = 0; q < n_corners<dim> && d != across; ++q)
      risers[d] +=
          shape.weights[q] * std::abs(facet.side_gradients[q] * shape.edges[d]) / lengths[d];
  if (facet.is_mirrored || sum(risers) == 0)
    return (facet.is_mirrored ? 2 : 1) * lengths[across];

  // Steps that are ten cells apart no longer feel each other, and each costs the same from there
  // on.
  const double sine = sum(cosines) - cosines[across], missing = std::max(0.1 - sine, 0.);
  for (unsigned int d = 0; d < dim; ++d)
    spans[d] += missing * lengths[d] * risers[d] / sum(risers);
  const double for_unit_riser =
      (width_of_staircase<dim>(spans) - lengths[across]) / (sine + missing);
  return lengths[across] + for_unit_riser * sum(risers) / sum(facet.areas);
}

template <int dim>
PerCorner<dim, SymmetricTensor<2, dim>> conduction_of(const Element<dim> &element,
                                                      const Facet<dim> &facet)
{
  const auto spans = element.shape->spans(facet.plane.normal);
  const Plane<dim> middle{facet.is_mirrored ? element.cell->center() : facet.plane.point,
                          facet.plane.normal};
  PerCorner<dim, SymmetricTensor<2, dim>> conduction;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int d = 0; d < dim; ++d) {
      const Tensor<1, dim> edge = element.cell->vertex(i ^ 1 << d) - element.cell->vertex(i);
      const double share =
          edge_share<dim>(spans, d, middle.level(element.cell->vertex(i) + edge / 2));
      conduction[i] +=
          share / (facet.core_width * edge.norm_square()) * symmetric_product(edge, edge);
    }
  return conduction;
}
} // namespace

template <int dim>
std::optional<Facet<dim>> Facet<dim>::cut(const Element<dim> &element, const unsigned int crack,
                                          const PerCorner<dim> &levels, const Mirrors &mirrors,
                                          const Tensor<1, dim> &given_normal)
{
  if (least(levels) > 0 || greatest(levels) < 0)
    return std::nullopt;
  const Shape<dim> &shape = *element.shape;
  const PerCorner<dim> at_corners = element.at_corners(levels);
  Tensor<1, dim> slope = given_normal.norm() > 0 ? given_normal : shape.mean_gradient(at_corners);
  PerCorner<dim> sides;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    sides[i] = levels[i] > 0 ? 1 : 0;

  // Levels from different sources may slope against their own signs, which would leave no area.
  const PerCorner<dim> sides_at_corners = element.at_corners(sides);
  bool has_area = false;
  Tensor<1, dim> steepest;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const Tensor<1, dim> m = shape.gradient(q, sides_at_corners);
    has_area |= slope * m > 0;
    steepest = m.norm_square() > steepest.norm_square() ? m : steepest;
  }
  if (!has_area)
    slope = steepest / steepest.norm();

  Facet facet{};
  facet.crack = crack;
  facet.levels = levels;
  facet.given_normal = given_normal;
  facet.plane = {element.cell->center() - mean(at_corners) / slope.norm_square() * slope,
                 slope / slope.norm()};
  const double width = sum(shape.spans(facet.plane.normal));
  facet.is_mirrored = facet.plane.lies_in(mirrors, width);
  facet.core_width = facet.is_mirrored ? 2 * width : width;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    facet.side_gradients[q] = shape.gradient(q, sides_at_corners);
    facet.areas[q] = std::max(facet.plane.normal * facet.side_gradients[q], 0.) * shape.weights[q] *
                     width / facet.core_width;
  }
  facet.paid_width = width_paid_for(shape, facet);
  facet.conduction = conduction_of(element, facet);
  return facet;
}

template <int dim>
FacetRecord<dim> Facet<dim>::record(const Element<dim> &element) const
{
  FacetRecord<dim> record = *this;
  record.levels = element.at_corners(record.levels);
  return record;
}

template <int dim>
std::optional<Facet<dim>> Facet<dim>::restore(const Element<dim> &element, FacetRecord<dim> record,
                                              const Mirrors &mirrors)
{
  record.levels = element.at_nodes(record.levels);
  auto facet = cut(element, record.crack, record.levels, mirrors, record.given_normal);
  if (facet)
    static_cast<FacetRecord<dim> &>(*facet) = record;
  return facet;
}

template <int dim>
std::optional<Facet<dim>> cut_by_plane(const Mesh<dim> &mesh, const Mirrors &mirrors,
                                       const Element<dim> &element, const unsigned int crack,
                                       const Plane<dim> &plane)
{
  const double h = mesh.finest_cell_size();
  const bool flips =
      plane.lies_on_boundary_of(element, h) && plane.level(element.cell->center()) < 0;
  PerCorner<dim> levels;
  const auto x = element.node_positions();
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    levels[i] = off_the_crack((flips ? -1 : 1) * plane.level(x[i]), h);
  return Facet<dim>::cut(element, crack, levels, mirrors);
}

template std::optional<Facet<2>> cut_by_plane(const Mesh<2> &, const Mirrors &, const Element<2> &,
                                              unsigned int, const Plane<2> &);
template std::optional<Facet<3>> cut_by_plane(const Mesh<3> &, const Mirrors &, const Element<3> &,
                                              unsigned int, const Plane<3> &);
template struct Facet<2>;
template struct Facet<3>;
} // namespace duofrac
