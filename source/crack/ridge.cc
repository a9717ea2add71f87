#include <duofrac/crack/ridge.h>

#include <cstring>

namespace duofrac
{
template <int dim>
Attachments Ridge<dim>::pack(const Mesh<dim> &mesh) const
{
  Attachments attachments(facets.size());
  for (const Element<dim> &element : mesh.elements())
    for (const Facet<dim> &facet : on(element)) {
      const FacetRecord<dim> record = facet.record(element);
      attachments[element.index].append(reinterpret_cast<const char *>(&record), sizeof(record));
    }
  return attachments;
}

template <int dim>
void Ridge<dim>::unpack(const Mesh<dim> &mesh, const Mirrors &mirrors,
                        const Attachments &attachments)
{
  facets.assign(mesh.elements().size(), {});
  FacetRecord<dim> record;
  for (const Element<dim> &element : mesh.elements())
    for (std::size_t at = 0; at < attachments[element.index].size(); at += sizeof(record)) {
      std::memcpy(&record, &attachments[element.index][at], sizeof(record));
      if (const auto facet = Facet<dim>::restore(element, record, mirrors))
        on(element).push_back(*facet);
    }
}

template <int dim>
const Facet<dim> *Ridge<dim>::find(const Element<dim> &element, const CrackSet &cracks) const
{
  for (const Facet<dim> &facet : on(element))
    if (cracks[facet.crack])
      return &facet;
  return nullptr;
}

template <int dim>
double Ridge<dim>::fixed_area(const Mesh<dim> &mesh) const
{
  double area = 0;
  for (const std::vector<Facet<dim>> &of_element : facets)
    for (const Facet<dim> &facet : of_element)
      area += facet.is_fixed ? facet.area() : 0;
  return MPI::sum(area, mesh.communicator());
}

template <int dim>
CrackSet Ridge<dim>::select(const unsigned int colour, CrackSet cracks) const
{
  for (unsigned int crack = 0; crack < n_cracks(); ++crack)
    cracks[crack] = cracks[crack] && colours[crack] == colour;
  return cracks;
}

template class Ridge<2>;
template class Ridge<3>;
} // namespace duofrac
