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

template <int dim>
void add_layer(const Mesh<dim> &mesh, const Mirrors &mirrors, const unsigned int crack,
               const unsigned int layer, const Guide<dim> &guide, KnownNodes<dim> &known,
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
      if (!known.has(element.nodes[i]))
        known.tell(element.nodes[i], off_the_crack(plane->level(x[i]), h), plane->normal);
  }
  known.share();

  for (const Element<dim> *element : entered) {
    PerCorner<dim> levels;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      levels[i] = known.level(element->nodes[i]);
    const auto facet = Facet<dim>::cut(*element, crack, levels, mirrors);
    if (facet && ridge.on(*element).size() < Ridge<dim>::most_facets)
      ridge.on(*element).push_back(*facet);
  }
}
} // namespace

template <int dim>
void lay_way(const Mesh<dim> &mesh, const Mirrors &mirrors, const unsigned int crack,
             const unsigned int n_layers, const Guide<dim> &guide, Ridge<dim> &ridge)
{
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
    add_layer(mesh, mirrors, crack, layer, guide, known, ridge);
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
                      const Guide<2> &, Ridge<2> &);
template void lay_way(const Mesh<3> &, const Mirrors &, unsigned int, unsigned int,
                      const Guide<3> &, Ridge<3> &);
template std::optional<Facet<2>> cut_by_plane(const Mesh<2> &, const Mirrors &, const Element<2> &,
                                              unsigned int, const Plane<2> &);
template std::optional<Facet<3>> cut_by_plane(const Mesh<3> &, const Mirrors &, const Element<3> &,
                                              unsigned int, const Plane<3> &);
} // namespace duofrac
