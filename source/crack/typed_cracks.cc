#include <duofrac/crack/typed_cracks.h>

#include <deal.II/numerics/rtree.h>

namespace duofrac
{
template <int dim>
struct TypedCracks<dim>::Index
{
  dealii::RTree<std::pair<dealii::BoundingBox<dim>, unsigned int>> tree;
};

template <int dim>
TypedCracks<dim>::TypedCracks(const parameters::InitialCracks &initial,
                              const parameters::Domain &domain, const Mesh<dim> &mesh,
                              const Mirrors &mirrors, const double margin)
    : pieces(initial.pieces),
      domain(domain),
      mesh(mesh),
      mirrors(mirrors),
      margin(margin),
      tips(pieces.size())
{
  std::vector<std::pair<dealii::BoundingBox<dim>, unsigned int>> boxes;
  for (unsigned int k = 0; k < pieces.size(); ++k) {
    const auto &piece = pieces[k];
    Tensor<1, dim> reach;
    for (unsigned int d = 0; d < dim; ++d)
      reach[d] = piece.radius * std::sqrt(std::max(1 - std::pow(piece.normal[d], 2), 0.)) + margin;
    const Point<dim> centre = to_point<dim>(piece.centre);
    boxes.emplace_back(std::pair(centre - reach, centre + reach), k);
    if (dim == 2 && piece.crack == k)
      tips[k] = find_tips(piece);
  }
  index = std::make_shared<const Index>(Index{dealii::pack_rtree(boxes)});
}

template <int dim>
auto TypedCracks<dim>::find_tips(const parameters::InitialCracks::Piece &piece) const -> Tips
{
  const double step = mesh.finest_cell_size() / 2;
  Tips found{};
  double length = 2 * piece.half_length;
  for (const unsigned int e : {0, 1}) {
    const auto is_inside = [&, &end = piece.ends[e]](const double beyond) {
      return is_in_rock(to_point<dim>(to_coordinates(end.crack_end + beyond * end.outward)));
    };
    found.is_at[e] = !piece.ends[e].is_junction && is_inside(step);
    for (int n = 1; length > 2 * step && !is_inside(-(n - 0.5) * step); ++n)
      length -= step;
  }
  found.half_length = found.is_at[0] && found.is_at[1] ? length / 2 : length;
  return found;
}

template <int dim>
bool TypedCracks<dim>::is_in_rock(const Point<dim> &x) const
{
  if (!domain.mesh_file)
    return domain.contains(to_coordinates(x));
  for (const auto &cell : mesh.triangulation().cell_iterators_on_level(0))
    if (cell->point_inside(x))
      return true;
  return false;
}

template <int dim>
std::vector<unsigned int> TypedCracks<dim>::pieces_near(const Element<dim> &element) const
{
  std::vector<std::pair<dealii::BoundingBox<dim>, unsigned int>> found;
  index->tree.query(boost::geometry::index::intersects(element.cell->bounding_box()),
                    std::back_inserter(found));
  std::vector<unsigned int> indices(found.size());
  std::transform(found.begin(), found.end(), indices.begin(), [](auto &f) { return f.second; });
  std::sort(indices.begin(), indices.end());
  return indices;
}

template <int dim>
auto TypedCracks<dim>::bearing_of(const Point<dim> &x, const unsigned int crack,
                                  const std::vector<unsigned int> &candidates) const -> Bearing
{
  // Within discs that overlap, the nearest is the one whose rim is farthest.
  std::pair nearest(std::numeric_limits<double>::max(), 0U);
  for (const unsigned int k : candidates)
    if (pieces[k].crack == crack) {
      const auto [across, along] = pieces[k].across_and_along(x);
      const double outside = along.norm() - pieces[k].radius;
      nearest =
          std::min(nearest, {dim == 3 ? outside : std::hypot(across, std::max(outside, 0.)), k});
    }
  const auto &piece = pieces[nearest.second];
  const auto [across, along] = piece.across_and_along(x);
  constexpr double far_behind = -1e30;
  Bearing bearing{nearest.second, across, far_behind, far_behind, piece.half_length};

  if constexpr (dim == 3) {
    bearing.beyond_end = bearing.beyond_tip = nearest.first;
    bearing.half_length = piece.radius;
    if (nearest.first > -margin && along.norm() > 0 &&
        !is_in_rock(to_point<dim>(piece.centre) +
                    (piece.radius + mesh.finest_cell_size() / 2) / along.norm() * along))
      bearing.beyond_tip = far_behind;
  } else {
    for (const unsigned int e : {0, 1}) {
      const auto &end = piece.ends[e];
      const double ahead =
          (e == 1 ? 1 : -1) * (along * Point<2>(piece.normal[1], -piece.normal[0]));
      if (ahead > piece.radius && end.next_normal.norm() > 0) // around the outside of a bend
        bearing.level = std::copysign(
            nearest.first, (x - end.point) * (to_point<2>(piece.normal) + end.next_normal));
      bearing.beyond_end = std::max(bearing.beyond_end, ahead - end.to_crack_end);
      if (tips[crack].is_at[e])
        bearing.beyond_tip = std::max(bearing.beyond_tip, ahead - end.to_crack_end);
    }
    bearing.half_length = tips[crack].half_length;
  }
  return bearing;
}

/// No node fits between two cracks that run side by side within a cell. The later one takes the
/// levels of the earlier there, so that both part the nodes alike and can share one jump.
template <int dim>
double TypedCracks<dim>::shared_level(const Point<dim> &x, const unsigned int crack,
                                      const std::vector<unsigned int> &candidates) const
{
  const Bearing own = bearing_of(x, crack, candidates);
  const Tensor<1, dim> normal = to_point<dim>(pieces[own.piece].normal);
  double width = 0;
  for (unsigned int d = 0; d < dim; ++d)
    width += mesh.finest_cell_size() * std::abs(normal[d]);

  std::set<unsigned int> earlier;
  for (const unsigned int k : candidates)
    if (pieces[k].crack < crack)
      earlier.insert(pieces[k].crack);
  for (const unsigned int other : earlier) {
    const Bearing seen = bearing_of(x, other, candidates);
    const double cosine = normal * to_point<dim>(pieces[seen.piece].normal);
    const double sign = std::copysign(1., cosine);
    if (std::abs(cosine) > Facet<dim>::side_by_side && seen.beyond_end < width &&
        std::abs(sign * seen.level - own.level) < 0.999 * width)
      return sign * shared_level(x, other, candidates);
  }
  return off_the_crack(own.level, mesh.finest_cell_size());
}

template <int dim>
auto TypedCracks<dim>::cut(const Element<dim> &element, const unsigned int crack,
                           const std::vector<unsigned int> &candidates) const -> std::optional<Cut>
{
  const double h = mesh.finest_cell_size();
  const Bearing middle = bearing_of(element.cell->center(), crack, candidates);
  if (std::abs(middle.level) > 2 * element.cell->diameter() || middle.beyond_end > margin)
    return std::nullopt;
  const auto &piece = pieces[middle.piece];
  const Plane<dim> plane{to_point<dim>(piece.centre), to_point<dim>(piece.normal)};

  PerCorner<dim> levels, own_levels, beyond_end, beyond_tip;
  const PerCorner<dim, Point<dim>> x = element.node_positions();
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    const Bearing bearing = bearing_of(x[i], crack, candidates);
    std::tie(own_levels[i], beyond_end[i], beyond_tip[i]) =
        std::tie(bearing.level, bearing.beyond_end, bearing.beyond_tip);
    levels[i] = shared_level(x[i], crack, candidates);
  }
  auto facet = plane.lies_on_boundary_of(element, h)
                   ? cut_by_plane(mesh, mirrors, element, crack, plane)
                   : Facet<dim>::cut(element, crack, levels, mirrors,
                                     element.shape->mean_gradient(element.at_corners(own_levels)));
  if (!facet)
    return std::nullopt;

  // A facet's area reaches between the middles of the edges that it cuts.
  double first = std::numeric_limits<double>::max(), last = -first, entry = first;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int d = 0; d < dim; ++d)
      if (const unsigned int j = i ^ 1 << d; facet->levels[i] > 0 && facet->levels[j] < 0) {
        const double along_edge = facet->levels[i] / (facet->levels[i] - facet->levels[j]);
        entry = std::min(entry, beyond_end[i] + along_edge * (beyond_end[j] - beyond_end[i]));
        first = std::min(first, (beyond_end[i] + beyond_end[j]) / 2);
        last = std::max(last, (beyond_end[i] + beyond_end[j]) / 2);
      }
  facet->broken = std::clamp(-first / std::max(last - first, 1e-6 * h), 0., 1.);

  // Where it has no tip, a crack takes every cell that it touches, and so leaves no ligament.
  const bool is_at_tip = middle.beyond_tip == middle.beyond_end;
  if (!is_at_tip && entry > 0.02 * h)
    return std::nullopt;
  facet->is_fixed = !is_at_tip || facet->broken > 0.4999;
  if (facet->is_fixed) {
    facet->piece = middle.piece;
    facet->is_natural = piece.contact.is_natural();
  }
  return Cut{&element, *facet, element.at_corners(beyond_tip), middle.half_length};
}

template <int dim>
auto TypedCracks<dim>::find_cuts(const CrackSet &cracks) const -> std::vector<Cut>
{
  std::vector<Cut> cuts;
  for (const Element<dim> &element : mesh.elements()) {
    if (!element.is_finest)
      continue;
    const std::vector<unsigned int> candidates = pieces_near(element);
    std::set<unsigned int> done;
    for (const unsigned int k : candidates)
      if (const unsigned int crack = pieces[k].crack; cracks[crack] && done.insert(crack).second)
        if (const std::optional<Cut> found = cut(element, crack, candidates))
          cuts.push_back(*found);
  }
  return cuts;
}

template <int dim>
bool TypedCracks<dim>::ends_at(const unsigned int crack, const Element<dim> &element) const
{
  if (dim == 3 || crack >= pieces.size())
    return false;
  const auto is_at = [&](const unsigned int e) {
    const auto &end = pieces[crack].ends[e];
    const Tensor<1, 2> offset = to_point<2>(to_coordinates(element.cell->center())) - end.crack_end;
    return end.is_junction && offset.norm() < 2 * element.cell->diameter();
  };
  return is_at(0) || is_at(1);
}

template class TypedCracks<2>;
template class TypedCracks<3>;
} // namespace duofrac
