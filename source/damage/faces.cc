#include <duofrac/damage/faces.h>
#include <duofrac/fields/cell_fields.h>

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
  Tensor<1, dim> force;
  double density = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackFaces<dim> faces = cell.faces(facet, q);
    force += faces.force(&facet == cell.facet() ? cell.medium.rock.elasticity.stress(cell.strain(q))
                                                : cell.stress_change(q));
    density += faces.density();
  }
  const double compression = -(force * facet.plane.normal);
  const std::optional<Friction> friction = cell.friction(facet);
  if (!friction)
    return compression < 0.01 * force.norm();
  return compression < 0 ||
         parameters::coulomb_margin(friction->coefficient, density * friction->cohesion, force,
                                    facet.plane.normal) < 0;
}

template <int dim>
bool is_mostly_open(const CellFields<dim> &cell, const Facet<dim> &facet)
{
  double open_area = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    open_area += cell.response_of(facet, q, 1).is_open ? facet.areas[q] : 0;
  return open_area > sum(facet.areas) / 2;
}
} // namespace

bool may_rub(const Parameters &parameters)
{
  return parameters.rock.friction || parameters.initial_cracks.any_is_natural();
}

template <int dim>
bool loosen(const Medium<dim> &medium, State<dim> &state)
{
  bool has_changed = false;
  for (const Element<dim> &element : medium.mesh.elements()) {
    std::vector<Facet<dim>> &facets = state.ridge.on(element);
    for (Facet<dim> &facet : facets) {
      if (facet.is_loose())
        continue;
      if (const CellFields<dim> cell(medium, state, element); gives_way(cell, facet)) {
        const bool slides_anyway = cell.friction(facet).has_value();
        (slides_anyway ? facet.has_moved : facet.has_parted) = true;
        has_changed |=
            facet.is_fixed && !facet.is_mirrored && !(slides_anyway && facets.size() == 1);
      }
    }
    if (facets.size() > 1 && facets[1].is_loose() &&
        (!facets[0].is_loose() || (facets[1].is_natural && !facets[0].is_natural))) {
      facets[0].rest = {};
      std::swap(facets[0], facets[1]);
    }
  }
  return MPI::logical_or(has_changed, medium.mesh.communicator());
}

template <int dim>
bool break_bonds(const Medium<dim> &medium, State<dim> &state)
{
  if (!may_rub(medium.parameters))
    return false;
  bool has_changed = false;
  for (const Element<dim> &element : medium.mesh.elements())
    for (Facet<dim> &facet : state.ridge.on(element))
      if (facet.has_moved && !facet.has_parted)
        if (const CellFields<dim> cell(medium, state, element); is_mostly_open(cell, facet)) {
          has_changed |= cell.friction(facet).value_or(Friction{}).cohesion > 0;
          facet.has_parted = true;
        }
  return MPI::logical_or(has_changed, medium.mesh.communicator());
}

template <int dim>
void record_slip(const Medium<dim> &medium, State<dim> &state)
{
  if (!may_rub(medium.parameters))
    return;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.ridge.cuts(element))
      continue;
    const CellFields<dim> cell(medium, state, element);
    Facet<dim> &facet = state.ridge.on(element)[0];
    if (const std::optional<Friction> friction = cell.friction(facet))
      for (unsigned int q = 0; q < n_corners<dim>; ++q)
        facet.rest[q] = friction->rest_after(facet.rest[q], cell.response_of(facet, q, 1).jump,
                                             facet.plane.normal);
  }
}

template bool loosen(const Medium<2> &, State<2> &);
template bool loosen(const Medium<3> &, State<3> &);
template bool break_bonds(const Medium<2> &, State<2> &);
template bool break_bonds(const Medium<3> &, State<3> &);
template void record_slip(const Medium<2> &, State<2> &);
template void record_slip(const Medium<3> &, State<3> &);
} // namespace duofrac::faces
