#include <duofrac/crack/ridge.h>

namespace duofrac
{
namespace
{
/// The places in a column of labels. They are part of the checkpoints' format.
enum Label { crack_from_one, broken, is_fixed, has_parted };
} // namespace

template <int dim>
Ridge<dim>::Columns::Columns(const Mesh<dim> &mesh)
{
  levels.fill(CellAmounts<dim>(mesh.elements().size()));
  labels = levels;
}

template <int dim>
void Ridge<dim>::Columns::add_fields_to(typename Transfer<dim>::Fields &fields)
{
  for (unsigned int k = 0; k < most_facets; ++k) {
    fields.corner_values.push_back(&levels[k]);
    fields.labels.push_back(&labels[k]);
  }
}

template <int dim>
Ridge<dim>::Ridge(const Mesh<dim> &mesh, const Mirrors &mirrors, const Columns &columns)
    : Ridge(mesh)
{
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int k = 0; k < most_facets; ++k) {
      const PerCorner<dim> &label = columns.labels[k][element.index];
      if (label[crack_from_one] == 0)
        continue;
      const auto levels = element.at_nodes(columns.levels[k][element.index]);
      if (auto facet = Facet<dim>::cut(element, label[crack_from_one] - 1, levels, mirrors)) {
        facet->broken = label[broken];
        facet->is_fixed = label[is_fixed] != 0;
        facet->has_parted = label[has_parted] != 0;
        on(element).push_back(*facet);
      }
    }
}

template <int dim>
typename Ridge<dim>::Columns Ridge<dim>::to_columns(const Mesh<dim> &mesh) const
{
  Columns columns(mesh);
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int k = 0; k < on(element).size(); ++k) {
      const Facet<dim> &facet = on(element)[k];
      columns.levels[k][element.index] = element.at_corners(facet.levels);
      columns.labels[k][element.index] = {
          {facet.crack + 1., facet.broken, facet.is_fixed ? 1. : 0., facet.has_parted ? 1. : 0.}};
    }
  return columns;
}

template <int dim>
const Facet<dim> *Ridge<dim>::find(const Element<dim> &element, const unsigned int crack) const
{
  for (const Facet<dim> &facet : on(element))
    if (facet.crack == crack)
      return &facet;
  return nullptr;
}

template <int dim>
unsigned int Ridge<dim>::n_cracks(MPI_Comm communicator) const
{
  unsigned int n = 0;
  for (const auto &in_cell : facets)
    for (const Facet<dim> &facet : in_cell)
      n = std::max(n, facet.crack + 1);
  return MPI::max(n, communicator);
}

template <int dim>
typename Mesh<dim>::Location Ridge<dim>::locate(const Mesh<dim> &mesh,
                                                const Point<dim> &point) const
{
  return mesh.locate_nearest(point, [&](const Element<dim> &element) {
    return std::any_of(on(element).begin(), on(element).end(),
                       [](const Facet<dim> &facet) { return facet.is_fixed; });
  });
}

template class Ridge<2>;
template class Ridge<3>;
} // namespace duofrac
