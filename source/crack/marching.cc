#include <duofrac/crack/marching.h>

namespace duofrac
{
namespace
{
/// What the nodes know of their crack: the sums of the levels, normals and crack numbers that
/// cells gave them.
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

  /// The element must have a known node.
  unsigned int crack_at(const Element<dim> &element) const
  {
    const unsigned int node = *std::find_if(element.nodes.begin(), element.nodes.end(),
                                            [&](const unsigned int n) { return has(n); });
    return std::lround(entry(node, 2 + dim) / entry(node, 0));
  }

  /// Known from the next share() on.
  void tell(const unsigned int node, const unsigned int crack, const double level,
            const Tensor<1, dim> &normal)
  {
    news.local_element(width * node) += 1;
    news.local_element(width * node + 1) += level;
    news.local_element(width * node + 2 + dim) += crack;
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
  static constexpr unsigned int width = 3 + dim;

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
  OpenCracks(const Mesh<dim> &mesh, const Ridge<dim> &ridge, const CrackSet &own_cracks)
      : ridge(ridge), own_cracks(own_cracks), offsets(mesh.layout(dim + 1))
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

  /// That of a node from one of them, if it lies within 37 degrees of the given normal.
  std::optional<double> level(const unsigned int node, const Tensor<1, dim> &normal) const
  {
    Tensor<1, dim> offset;
    for (unsigned int d = 0; d < dim; ++d)
      offset[d] = offsets.local_element((dim + 1) * node + d);
    if (std::abs(offset * normal) <= 0.8 * offset.norm())
      return std::nullopt;
    return std::copysign(offset.norm(), offset * normal) /
           offsets.local_element((dim + 1) * node + dim);
  }

  /// Whether a cell is left to them: one parts its nodes as the way does, or their levels and the
  /// way's contradict each other there.
  bool have(const Facet<dim> &way, const Element<dim> &element) const
  {
    const std::vector<Facet<dim>> &facets = ridge.on(element);
    return way.is_folded || std::any_of(facets.begin(), facets.end(), [&](const Facet<dim> &facet) {
             return counts(facet) && facet.parts_nodes_as(way);
           });
  }

private:
  bool counts(const Facet<dim> &facet) const
  {
    return !own_cracks[facet.crack] && facet.is_fixed && facet.has_parted;
  }

  const Ridge<dim> &ridge;
  const CrackSet &own_cracks;
  Vector offsets; ///< the sums of each node's offsets from them, and their number
};

template <int dim>
void add_layer(const Mesh<dim> &mesh, const Mirrors &mirrors, const CrackSet &cracks,
               const unsigned int layer, const Guide<dim> &guide,
               const std::optional<OpenCracks<dim>> &others, KnownNodes<dim> &known,
               Ridge<dim> &ridge)
{
  const double h = mesh.finest_cell_size();
  std::vector<const Element<dim> *> entered;
  for (const Element<dim> &element : mesh.elements()) {
    if (!element.is_finest || ridge.find(element, cracks))
      continue;
    std::optional<Plane<dim>> plane = known.straight_on(element);
    if (plane && !plane->lies_in(mirrors, h))
      plane = guide(element, *plane, known.crack_at(element), layer);
    if (!plane)
      continue;
    entered.push_back(&element);
    const auto x = element.node_positions();
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (const unsigned int node = element.nodes[i]; !known.has(node)) {
        const auto of_other = others ? others->level(node, plane->normal) : std::nullopt;
        known.tell(node, known.crack_at(element),
                   of_other.value_or(off_the_crack(plane->level(x[i]), h)), plane->normal);
      }
  }
  known.share();

  for (const Element<dim> *element : entered) {
    PerCorner<dim> levels;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      levels[i] = known.level(element->nodes[i]);
    const auto facet = Facet<dim>::cut(*element, known.crack_at(*element), levels, mirrors);
    if (facet && !(others && others->have(*facet, *element)))
      ridge.on(*element).emplace_back(*facet).layer = layer;
  }
}
} // namespace

template <int dim>
void lay_ways(const Mesh<dim> &mesh, const Mirrors &mirrors, const CrackSet &cracks,
              const unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge)
{
  // With one colour, no crack is near another.
  std::optional<OpenCracks<dim>> others;
  if (std::any_of(ridge.colours.begin(), ridge.colours.end(), [](auto c) { return c > 0; }))
    others.emplace(mesh, ridge, cracks);
  KnownNodes<dim> known(mesh);
  std::map<const Element<dim> *, double> old_shares;
  for (const Element<dim> &element : mesh.elements())
    if (const Facet<dim> *facet = ridge.find(element, cracks); facet && facet->is_fixed)
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        known.tell(element.nodes[i], facet->crack, facet->levels[i], facet->plane.normal);
    else if (facet) {
      old_shares[&element] = facet->broken;
      auto &facets = ridge.on(element);
      facets.erase(facets.begin() + (facet - facets.data()));
    }
  known.share();

  for (unsigned int layer = 0; layer < n_layers; ++layer)
    add_layer(mesh, mirrors, cracks, layer, guide, others, known, ridge);
  for (const auto &[element, share] : old_shares)
    if (ridge.find(*element, cracks))
      ridge.on(*element).back().broken = share;
}

template void lay_ways(const Mesh<2> &, const Mirrors &, const CrackSet &, unsigned int,
                       const Guide<2> &, Ridge<2> &);
template void lay_ways(const Mesh<3> &, const Mirrors &, const CrackSet &, unsigned int,
                       const Guide<3> &, Ridge<3> &);
} // namespace duofrac
