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
        // Where two parts of a sheet overlap, the signs also change between them, but backwards.
        const Tensor<1, dim> normals = normal(above) + normal(below);
        if (normals * (x[i] - x[j]) <= 0)
          continue;
        sum.point += x[i] + level(above) / (level(above) - level(below)) * (x[j] - x[i]);
        sum.normal += normals;
        ++weights;
      }
    }
    if (sum.normal.norm() == 0)
      return std::nullopt;
    return Plane<dim>{sum.point / weights, sum.normal / sum.normal.norm()};
  }

private:
  static constexpr unsigned int width = 3 + dim;

  Tensor<1, dim> normal(const unsigned int node) const
  {
    Tensor<1, dim> mean;
    for (unsigned int d = 0; d < dim; ++d)
      mean[d] = entry(node, 2 + d) / entry(node, 0);
    return mean;
  }

  double entry(const unsigned int node, const unsigned int k) const
  {
    return sums.local_element(width * node + k);
  }

  Vector sums, news;
};

/// Whether another crack has opened in the element, and came there first. A typed crack goes on
/// wherever it was typed.
template <int dim>
bool is_end(const Ridge<dim> &ridge, const Element<dim> &element, const CrackSet &own_cracks)
{
  const std::vector<Facet<dim>> &facets = ridge.on(element);
  const Facet<dim> *own = ridge.find(element, own_cracks);
  return !(own && own->is_typed()) &&
         std::any_of(facets.data(), own ? own : facets.data() + facets.size(),
                     [](const Facet<dim> &other) { return other.is_fixed && other.has_parted; });
}

template <int dim>
void add_layer(const Mesh<dim> &mesh, const Mirrors &mirrors, const CrackSet &cracks,
               const unsigned int layer, const Guide<dim> &guide, KnownNodes<dim> &known,
               Ridge<dim> &ridge)
{
  const double h = mesh.finest_cell_size();
  std::vector<std::tuple<const Element<dim> *, Plane<dim>, unsigned int>> entered;
  for (const Element<dim> &element : mesh.elements()) {
    if (!element.is_finest || ridge.find(element, cracks))
      continue;
    std::optional<Plane<dim>> plane = known.straight_on(element);
    if (plane && !plane->lies_in(mirrors, h))
      plane = guide(element, *plane, known.crack_at(element), layer);
    if (!plane)
      continue;
    entered.emplace_back(&element, *plane, known.crack_at(element));
    if (is_end(ridge, element, cracks))
      continue;
    const auto x = element.node_positions();
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (const unsigned int node = element.nodes[i]; !known.has(node))
        known.tell(node, known.crack_at(element), off_the_crack(plane->level(x[i]), h),
                   plane->normal);
  }
  known.share();

  for (const auto &[element, plane, crack] : entered) {
    PerCorner<dim> levels;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      levels[i] = known.has(element->nodes[i])
                      ? known.level(element->nodes[i])
                      : off_the_crack(plane.level(element->node_positions()[i]), h);
    const auto facet = Facet<dim>::cut(*element, crack, levels, mirrors);
    if (facet && facet->plane.normal * plane.normal > 0)
      ridge.on(*element).emplace_back(*facet).layer = layer;
  }
}
} // namespace

template <int dim>
void lay_ways(const Mesh<dim> &mesh, const Mirrors &mirrors, const CrackSet &cracks,
              const unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge)
{
  KnownNodes<dim> known(mesh);
  std::map<const Element<dim> *, double> old_shares;
  for (const Element<dim> &element : mesh.elements())
    if (const Facet<dim> *facet = ridge.find(element, cracks); facet && facet->is_fixed)
      for (unsigned int i = 0; i < n_corners<dim> && !is_end(ridge, element, cracks); ++i)
        known.tell(element.nodes[i], facet->crack, facet->levels[i], facet->plane.normal);
    else if (facet) {
      old_shares[&element] = facet->broken;
      auto &facets = ridge.on(element);
      facets.erase(facets.begin() + (facet - facets.data()));
    }
  known.share();

  for (unsigned int layer = 0; layer < n_layers; ++layer)
    add_layer(mesh, mirrors, cracks, layer, guide, known, ridge);
  for (const auto &[element, share] : old_shares)
    if (ridge.find(*element, cracks))
      ridge.on(*element).back().broken = share;
}

template void lay_ways(const Mesh<2> &, const Mirrors &, const CrackSet &, unsigned int,
                       const Guide<2> &, Ridge<2> &);
template void lay_ways(const Mesh<3> &, const Mirrors &, const CrackSet &, unsigned int,
                       const Guide<3> &, Ridge<3> &);
} // namespace duofrac
