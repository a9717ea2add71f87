#pragma once

#include <duofrac/crack/facet.h>
#include <duofrac/mesh/transfer.h>

namespace duofrac
{
/// For each crack's number, whether it is one of the set.
using CrackSet = std::vector<bool>;

inline bool is_empty(const CrackSet &cracks)
{
  return std::find(cracks.begin(), cracks.end(), true) == cracks.end();
}

/// Where the cracks are: the surfaces along the bottom of the phase field's bands, and the ways
/// ahead of their fronts. Each element has a facet of every crack that cuts it.
template <int dim>
class Ridge
{
public:
  explicit Ridge(const Mesh<dim> &mesh) : facets(mesh.elements().size()) {}

  /// The facets' records, for a Transfer to another mesh, and back.
  Attachments pack(const Mesh<dim> &mesh) const;
  void unpack(const Mesh<dim> &mesh, const Mirrors &mirrors, const Attachments &attachments);

  std::vector<Facet<dim>> &on(const Element<dim> &element) { return facets[element.index]; }
  const std::vector<Facet<dim>> &on(const Element<dim> &e) const { return facets[e.index]; }
  bool cuts(const Element<dim> &element) const { return !on(element).empty(); }

  bool has_natural(const Element<dim> &element) const
  {
    return std::any_of(on(element).begin(), on(element).end(),
                       [](const Facet<dim> &facet) { return facet.is_natural; });
  }

  /// Whether a crack passes between two nodes of an element.
  bool parts(const Element<dim> &element, const unsigned int i, const unsigned int j) const
  {
    return std::any_of(on(element).begin(), on(element).end(),
                       [&](const Facet<dim> &f) { return f.levels[i] * f.levels[j] < 0; });
  }

  /// The facet of one of those cracks, or null if none cuts the element.
  const Facet<dim> *find(const Element<dim> &element, const CrackSet &cracks) const;

  /// That of all fixed facets. Collective.
  double fixed_area(const Mesh<dim> &mesh) const;

  unsigned int n_cracks() const { return colours.size(); }
  unsigned int colour_of(const Facet<dim> &facet) const { return colours[facet.crack]; }

  /// Those of the `cracks` that have the colour.
  CrackSet select(unsigned int colour, CrackSet cracks) const;
  CrackSet select(const unsigned int colour) const
  {
    return select(colour, CrackSet(n_cracks(), true));
  }

  /// The cracks of which `accept(element, facet)` accepts a facet. It sees all. Collective.
  template <typename Predicate>
  CrackSet find_cracks(const Mesh<dim> &mesh, const Predicate &accept) const
  {
    std::vector<unsigned int> marks(n_cracks());
    for (const Element<dim> &element : mesh.elements())
      for (const Facet<dim> &facet : on(element))
        if (accept(element, facet))
          marks[facet.crack] = 1;
    MPI::max(marks, mesh.communicator(), marks);
    return {marks.begin(), marks.end()};
  }

  /// For each crack, on all ranks. Cracks near each other differ in colour: see colouring.h.
  std::vector<unsigned int> colours;

private:
  std::vector<std::vector<Facet<dim>>> facets;
};
} // namespace duofrac
