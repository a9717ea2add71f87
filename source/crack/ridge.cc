#include <duofrac/crack/ridge.h>

namespace duofrac
{
namespace
{
/// The places in a column of labels. They are part of the checkpoints' format.
enum Label { crack_from_one, broken, is_fixed, has_parted };

/// Those of the first facet in the labels of the contact. The second facet's follow.
enum ContactLabel { has_moved, is_natural, n_contact_labels };

/// Of the facet number k in the element number e.
template <int dim>
void write_contact(const Facet<dim> &facet, const unsigned int e, const unsigned int k,
                   std::vector<CellAmounts<dim>> &columns)
{
  columns[0][e][n_contact_labels * k + has_moved] = facet.has_moved ? 1 : 0;
  columns[0][e][n_contact_labels * k + is_natural] = facet.is_natural ? 1 : 0;
  for (unsigned int d = 0; d < dim && k == 0; ++d)
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      columns[1 + d][e][q] = facet.rest[q][d];
}

template <int dim>
void read_contact(const std::vector<CellAmounts<dim>> &columns, const unsigned int e,
                  const unsigned int k, Facet<dim> &facet)
{
  facet.has_moved = columns[0][e][n_contact_labels * k + has_moved] != 0;
  facet.is_natural = columns[0][e][n_contact_labels * k + is_natural] != 0;
  for (unsigned int d = 0; d < dim && k == 0; ++d)
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      facet.rest[q][d] = columns[1 + d][e][q];
}
} // namespace

template <int dim>
Ridge<dim>::Columns::Columns(const Mesh<dim> &mesh, const bool with_contact)
{
  levels.fill(CellAmounts<dim>(mesh.elements().size()));
  labels = levels;
  contact.resize(with_contact ? 1 + dim : 0, levels[0]);
}

template <int dim>
void Ridge<dim>::Columns::add_fields_to(typename Transfer<dim>::Fields &fields)
{
  for (unsigned int k = 0; k < most_facets; ++k) {
    fields.corner_values.push_back(&levels[k]);
    fields.labels.push_back(&labels[k]);
  }
  for (CellAmounts<dim> &column : contact)
    fields.labels.push_back(&column);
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
        if (!columns.contact.empty())
          read_contact(columns.contact, element.index, k, *facet);
        on(element).push_back(*facet);
      }
    }
}

template <int dim>
typename Ridge<dim>::Columns Ridge<dim>::to_columns(const Mesh<dim> &mesh) const
{
  bool has_contact = false;
  for (const auto &in_cell : facets)
    for (const Facet<dim> &facet : in_cell)
      has_contact |= facet.is_natural || facet.has_moved || facet.rest != decltype(facet.rest){};
  Columns columns(mesh, MPI::logical_or(has_contact, mesh.communicator()));
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int k = 0; k < on(element).size(); ++k) {
      const Facet<dim> &facet = on(element)[k];
      columns.levels[k][element.index] = element.at_corners(facet.levels);
      columns.labels[k][element.index] = {
          {facet.crack + 1., facet.broken, facet.is_fixed ? 1. : 0., facet.has_parted ? 1. : 0.}};
      if (!columns.contact.empty())
        write_contact(facet, element.index, k, columns.contact);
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
