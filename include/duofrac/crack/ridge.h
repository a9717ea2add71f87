#pragma once

#include <duofrac/crack/facet.h>
#include <duofrac/mesh/transfer.h>

namespace duofrac
{
/// Where the cracks are: the surfaces along the bottom of the phase field's bands, and the ways
/// ahead of their fronts. Each element has a facet of every crack that cuts it.
template <int dim>
class Ridge
{
public:
  /// A third crack through one cell is left out there.
  static constexpr unsigned int most_facets = 2;

  /// The facets as numbers on each cell, which a new mesh or a checkpoint can take.
  struct Columns
  {
    Columns(const Mesh<dim> &mesh, bool with_contact);
    void add_fields_to(typename Transfer<dim>::Fields &fields);

    std::array<CellAmounts<dim>, most_facets> levels, labels;
    /// More labels, and then Facet::rest of the first facet along each axis. None without friction
    /// or natural fractures.
    std::vector<CellAmounts<dim>> contact;
  };

  explicit Ridge(const Mesh<dim> &mesh) : facets(mesh.elements().size()) {}
  Ridge(const Mesh<dim> &mesh, const Mirrors &mirrors, const Columns &columns);
  /// Collective.
  Columns to_columns(const Mesh<dim> &mesh) const;

  std::vector<Facet<dim>> &on(const Element<dim> &element) { return facets[element.index]; }
  const std::vector<Facet<dim>> &on(const Element<dim> &e) const { return facets[e.index]; }
  bool cuts(const Element<dim> &element) const { return !on(element).empty(); }

  bool has_natural(const Element<dim> &element) const
  {
    return std::any_of(on(element).begin(), on(element).end(),
                       [](const Facet<dim> &facet) { return facet.is_natural; });
  }

  /// Null if that crack does not cut the element.
  const Facet<dim> *find(const Element<dim> &element, unsigned int crack) const;

  /// One more than the greatest number of a crack. Collective.
  unsigned int n_cracks(MPI_Comm communicator) const;

  /// The nearest point in a cell with a fixed facet, or `point` itself if none is near. Collective.
  typename Mesh<dim>::Location locate(const Mesh<dim> &mesh, const Point<dim> &point) const;

private:
  std::vector<std::vector<Facet<dim>>> facets;
};
} // namespace duofrac
