#include <duofrac/fields/cut_cell.h>
#include <duofrac/growth/faces.h>

namespace duofrac::faces
{
namespace
{
/// Whether faces that have stuck so far are pulled apart, or sheared beyond their friction. If they
/// have none, whether they are pressed together so little that no friction could hold them. A
/// second facet feels what the first has left of the stress.
template <int dim>
bool gives_way(const CellFields<dim> &cell, const Facet<dim> &facet)
{
  const CutCell<dim> cut(cell);
  Tensor<1, dim> force;
  double density = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackFaces<dim> faces = cut.faces(facet, q);
    force += faces.force(&facet == cell.facet() ? cell.elasticity.stress(cell.strain(q))
                                                : cell.stress_change(q));
    density += faces.density();
  }
  const double compression = -(force * facet.plane.normal);
  const std::optional<Friction> friction = cut.friction(facet);
  if (!friction)
    return compression < 0.01 * force.norm();
  return compression < 0 ||
         parameters::coulomb_margin(friction->coefficient, density * friction->cohesion, force,
                                    facet.plane.normal) < 0;
}

/// A junction has no jump to go by, so there the fluid must outweigh the in-situ stress.
template <int dim>
bool is_mostly_open(const CutCell<dim> &cut, const Facet<dim> &facet, const unsigned int k)
{
  double open_area = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    if (cut.is_junction() ? cut.faces(facet, q).load * facet.plane.normal > 0
                          : cut.response_alone(k, q).is_open)
      open_area += facet.areas[q];
  return open_area > sum(facet.areas) / 2;
}
} // namespace

template <int dim>
bool loosen(const Medium<dim> &medium, State<dim> &state)
{
  bool has_changed = false;
  for (const Element<dim> &element : medium.mesh.elements()) {
    std::vector<Facet<dim>> &facets = state.ridge.on(element);
    for (unsigned int k = 0; k < facets.size(); ++k) {
      if (Facet<dim> &facet = facets[k]; !facet.is_loose()) {
        const CellFields<dim> cell(medium, state, element);
        if (!gives_way(cell, facet))
          continue;
        const bool slides_anyway = CutCell<dim>(cell).friction(facet).has_value();
        (slides_anyway ? facet.has_moved : facet.has_parted) = true;
        has_changed |= facet.is_fixed && !facet.is_mirrored && !(slides_anyway && k == 0);
      }
      // The loose facets come first, and of those the fixed ones.
      const auto rank = [](const Facet<dim> &f) { return std::pair(f.is_loose(), f.is_fixed); };
      for (unsigned int j = k; j > 0 && rank(facets[j - 1]) < rank(facets[j]); --j)
        std::swap(facets[j - 1], facets[j]);
    }
  }
  return MPI::logical_or(has_changed, medium.mesh.communicator());
}

template <int dim>
bool break_bonds(const Medium<dim> &medium, State<dim> &state)
{
  bool has_changed = false;
  for (const Element<dim> &element : medium.mesh.elements())
    for (unsigned int k = 0; k < state.ridge.on(element).size(); ++k)
      if (Facet<dim> &facet = state.ridge.on(element)[k]; facet.has_moved && !facet.has_parted) {
        const CellFields<dim> cell(medium, state, element);
        if (const CutCell<dim> cut(cell); is_mostly_open(cut, facet, k)) {
          has_changed |= cut.friction(facet).value_or(Friction{}).cohesion > 0 ||
                         (cut.is_junction() && facet.is_natural);
          facet.has_parted = true;
        }
      }
  return MPI::logical_or(has_changed, medium.mesh.communicator());
}

template <int dim>
void record_jumps(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.ridge.cuts(element))
      continue;
    const CellFields<dim> cell(medium, state, element);
    const CutCell<dim> cut(cell);
    for (unsigned int k = cut.n_active(); k-- > 0;)
      for (unsigned int q = 0; q < n_corners<dim>; ++q) {
        Facet<dim> &facet = state.ridge.on(element)[k];
        const bool is_shared = k == 0 && cut.n_active() > 1 && !cut.is_junction();
        const auto jump = (is_shared ? cut.response_together(q) : cut.response_alone(k, q)).jump;
        const Tensor<1, dim> &n = facet.plane.normal;
        if (const std::optional<Friction> friction = cut.friction(facet))
          facet.rest[q] = friction->rest_after(facet.rest[q], jump, n);
        if (facet.is_fixed && facet.has_parted && !cut.is_junction())
          facet.widest[q] = std::max(facet.widest[q], (jump - facet.rest[q]) * n);
      }
  }
}

template bool loosen(const Medium<2> &, State<2> &);
template bool loosen(const Medium<3> &, State<3> &);
template bool break_bonds(const Medium<2> &, State<2> &);
template bool break_bonds(const Medium<3> &, State<3> &);
template void record_jumps(const Medium<2> &, State<2> &);
template void record_jumps(const Medium<3> &, State<3> &);
} // namespace duofrac::faces
