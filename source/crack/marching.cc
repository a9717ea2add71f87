#include <duofrac/crack/marching.h>

namespace duofrac
{
namespace
{
/// What the nodes know of one crack: the sums of the levels and normals that cells gave them.
template <int dim>
class KnownNodes
{
public:
  explicit KnownNodes(const Mesh<dim> &mesh) : sums(mesh.layout(width)), news(sums)
  {
    sums.update_ghost_values();
  }

  bool has(const unsigned int node) const { return entry(node, 0) > 0; }
  double level(const unsigned int node) const { return entry(node, 1) / entry(node, 0); }

  /// Known from the next share() on.
  void tell(const unsigned int node, const double level, const Tensor<1, dim> &normal)
  {
    news.local_element(width * node) += 1;
    news.local_element(width * node + 1) += level;
    for (unsigned int d = 0; d < dim; ++d)
      news.local_element(width * node + 2 + d) += normal[d];
  }

  /// Collective.
  void share()
  {
    news.compress(dealii::VectorOperation::add);
    sums += news;
    news = 0;
  }

  /// Through the points where the crack passes between the element's nodes, if it does.
  std::optional<Plane<dim>> straight_on(const Element<dim> &element) const
  {
    Plane<dim> sum;
    double weights = 0;
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      const unsigned int above = element.nodes[i];
      if (!has(above) || level(above) < 0)
        continue;
      for (unsigned int j = 0; j < n_corners<dim>; ++j) {
        const unsigned int below = element.nodes[j];
        if (!has(below) || level(below) > 0)
          continue;
        const auto x = element.node_positions();
        sum.point += x[i] + level(above) / (level(above) - level(below)) * (x[j] - x[i]);
        for (unsigned int d = 0; d < dim; ++d)
          sum.normal[d] +=
              entry(above, 2 + d) / entry(above, 0) + entry(below, 2 + d) / entry(below, 0);
        ++weights;
      }
    }
    if (sum.normal.norm() == 0)
      return std::nullopt;
    return Plane<dim>{sum.point / weights, sum.normal / sum.normal.norm()};
  }

private:
  static constexpr unsigned int width = 2 + dim;

  double entry(const unsigned int node, const unsigned int k) const
  {
    return sums.local_element(width * node + k);
  }

  Vector sums, news;
};

/// The other cracks that have opened. A way that went on beside one would leave a row of nodes
/// between them that nothing holds.
template <int dim>
class OpenCracks
{
public:
  /// Collective.
  OpenCracks(const Mesh<dim> &mesh, const Ridge<dim> &ridge, const unsigned int own_crack)
      : ridge(ridge), own_crack(own_crack), offsets(mesh.layout(dim + 1))
  {
    for (const Element<dim> &element : mesh.elements())
      for (const Facet<dim> &facet : ridge.on(element))
        for (unsigned int i = 0; i < n_corners<dim> && counts(facet); ++i) {
          double *sums = &offsets.local_element((dim + 1) * element.nodes[i]);
          for (unsigned int d = 0; d < dim; ++d)
            sums[d] += facet.levels[i] * facet.plane.normal[d];
          sums[dim] += 1;
        }
    offsets.compress(dealii::VectorOperation::add);
    offsets.update_ghost_values();
  }

  /// That of a node from one of them, if it lies within 30 degrees of the given normal.
  std::optional<double> level(const unsigned int node, const Tensor<1, dim> &normal) const
  {
    Tensor<1, dim> offset;
    for (unsigned int d = 0; d < dim; ++d)
      offset[d] = offsets.local_element((dim + 1) * node + d);
    if (std::abs(offset * normal) <= std::sqrt(0.75) * offset.norm())
      return std::nullopt;
    return std::copysign(offset.norm(), offset * normal) /
           offsets.local_element((dim + 1) * node + dim);
  }

  /// Whether a cell is left to them: one parts its nodes as the way does, or their levels and the
  /// way's contradict each other there.
  bool have(const Facet<dim> &way, const Element<dim> &element) const
  {
    const std::vector<Facet<dim>> &facets = ridge.on(element);
    return way.is_contradictory ||
           std::any_of(facets.begin(), facets.end(), [&](const Facet<dim> &facet) {
             return counts(facet) && facet.parts_nodes_as(way);
           });
  }

private:
  bool counts(const Facet<dim> &facet) const
  {
    return facet.crack != own_crack && facet.is_fixed && facet.is_loose() && !facet.is_natural;
  }

  const Ridge<dim> &ridge;
  const unsigned int own_crack;
  Vector offsets; ///< the sums of each node's offsets from them, and their number
};

template <int dim>
void add_layer(const Mesh<dim> &mesh, const Mirrors &mirrors, const unsigned int crack,
               const unsigned int layer, const Guide<dim> &guide,
               const std::optional<OpenCracks<dim>> &others, KnownNodes<dim> &known,
               Ridge<dim> &ridge)
{
  const double h = mesh.finest_cell_size();
  std::vector<const Element<dim> *> entered;
  for (const Element<dim> &element : mesh.elements()) {
    if (!element.is_finest || ridge.find(element, crack))
      continue;
    std::optional<Plane<dim>> plane = known.straight_on(element);
    if (plane && !plane->lies_in(mirrors, h))
      plane = guide(element, *plane, layer);
    if (!plane)
      continue;
    entered.push_back(&element);
    const auto x = element.node_positions();
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (const unsigned int node = element.nodes[i]; !known.has(node)) {
        const auto of_other = others ? others->level(node, plane->normal) : std::nullopt;
        known.tell(node, of_other.value_or(off_the_crack(plane->level(x[i]), h)), plane->normal);
      }
  }
  known.share();

  for (const Element<dim> *element : entered) {
    PerCorner<dim> levels;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      levels[i] = known.level(element->nodes[i]);
    const auto facet = Facet<dim>::cut(*element, crack, levels, mirrors);
    if (facet && ridge.on(*element).size() < Ridge<dim>::most_facets &&
        !(others && others->have(*facet, *element)))
      ridge.on(*element).push_back(*facet);
  }
}
} // namespace

template <int dim>
void lay_way(const Mesh<dim> &mesh, const Mirrors &mirrors, const unsigned int crack,
             const unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge,
             const bool merges)
{
  std::optional<OpenCracks<dim>> others;
  if (merges)
    others.emplace(mesh, ridge, crack);
  KnownNodes<dim> known(mesh);
  std::map<const Element<dim> *, double> old_shares;
  for (const Element<dim> &element : mesh.elements())
    if (const Facet<dim> *facet = ridge.find(element, crack); facet && facet->is_fixed)
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        known.tell(element.nodes[i], facet->levels[i], facet->plane.normal);
    else if (facet) {
      old_shares[&element] = facet->broken;
      auto &facets = ridge.on(element);
      facets.erase(facets.begin() + (facet - facets.data()));
    }
  known.share();

  for (unsigned int layer = 0; layer < n_layers; ++layer)
    add_layer(mesh, mirrors, crack, layer, guide, others, known, ridge);
  for (const auto &[element, share] : old_shares)
    if (ridge.find(*element, crack))
      ridge.on(*element).back().broken = share;
}

template <int dim>
std::optional<Facet<dim>> cut_by_plane(const Mesh<dim> &mesh, const Mirrors &mirrors,
                                       const Element<dim> &element, const unsigned int crack,
                                       const Plane<dim> &plane)
{
  const double h = mesh.finest_cell_size();
  double side = 1;
  for (const auto &face : element.cell->face_iterators())
    if (face->at_boundary() && std::abs(plane.level(face->center())) < 1e-6 * h &&
        std::abs(plane.level(face->vertex(0))) < 1e-6 * h &&
        plane.level(element.cell->center()) < 0)
      side = -1;
  PerCorner<dim> levels;
  const auto x = element.node_positions();
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    levels[i] = off_the_crack(side * plane.level(x[i]), h);
  return Facet<dim>::cut(element, crack, levels, mirrors);
}

template void lay_way(const Mesh<2> &, const Mirrors &, unsigned int, unsigned int,
                      const Guide<2> &, Ridge<2> &, bool);
template void lay_way(const Mesh<3> &, const Mirrors &, unsigned int, unsigned int,
                      const Guide<3> &, Ridge<3> &, bool);
template std::optional<Facet<2>> cut_by_plane(const Mesh<2> &, const Mirrors &, const Element<2> &,
                                              unsigned int, const Plane<2> &);
template std::optional<Facet<3>> cut_by_plane(const Mesh<3> &, const Mirrors &, const Element<3> &,
                                              unsigned int, const Plane<3> &);
} // namespace duofrac
