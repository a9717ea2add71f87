#include <duofrac/fields/cut_cell.h>
#include <duofrac/measures/slip_measures.h>

namespace duofrac
{
namespace
{
/// A crack that only opens has some slip by the error of the mesh. That does not count.
template <int dim>
double slid_area(const Facet<dim> &facet, const Tensor<1, dim> &jump)
{
  const Tensor<1, dim> &n = facet.plane.normal;
  return facet.is_loose() && perpendicular_part(jump, n).norm() > 0.01 * jump.norm()
             ? facet.broken * sum(facet.areas)
             : 0;
}

/// The one that resists this slip, which matters in bedded rock.
template <int dim>
double shear_modulus(const Elasticity<dim> &elasticity, const Tensor<1, dim> &n,
                     const Tensor<1, dim> &slip)
{
  if (slip.norm() == 0)
    return elasticity.mu;
  const auto strain = symmetric_product<dim>(n, slip / slip.norm());
  return strain * elasticity.stress(strain);
}
} // namespace

template <int dim>
SlipMeasures<dim>::SlipMeasures(const Medium<dim> &medium, const State<dim> &state)
    : slip(medium.mesh.layout())
{
  // A junction has no jump of its own, and takes the slip of its neighbours.
  Vector node_areas(slip);
  std::vector<std::pair<const Element<dim> *, double>> junctions;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!medium.opens_on_ridge || !state.ridge.cuts(element))
      continue;
    const CellFields<dim> cell(medium, state, element);
    const CutCell<dim> cut(cell);
    const auto counts = [&](const Facet<dim> &f) { return f.is_natural && cut.friction(f); };
    if (cut.is_junction()) {
      for (const Facet<dim> &facet : cell.facets)
        if (counts(facet) && facet.is_loose())
          junctions.emplace_back(&element, facet.broken * sum(facet.areas));
      continue;
    }
    const Facet<dim> &facet = cell.facets[0];
    if (facet.is_mirrored || (!facet.has_parted && !cut.friction(facet)))
      continue;
    const Tensor<1, dim> jump = cut.total_jump();
    const Tensor<1, dim> along = perpendicular_part(jump, facet.plane.normal);
    for (const unsigned int node : element.nodes) {
      slip.local_element(node) += along.norm();
      node_areas.local_element(node) += sum(facet.areas);
    }
    if (std::any_of(cell.facets.begin(), cell.facets.begin() + cut.n_active(), counts)) {
      area += slid_area(facet, jump);
      seismic_moment +=
          shear_modulus(cell.medium.rock.elasticity, facet.plane.normal, along) * along.norm();
    }
  }
  slip.compress(dealii::VectorOperation::add);
  node_areas.compress(dealii::VectorOperation::add);
  for (unsigned int node = 0; node < slip.locally_owned_size(); ++node)
    if (node_areas.local_element(node) > 0)
      slip.local_element(node) /= node_areas.local_element(node);
  slip.update_ghost_values();

  for (const auto &[element, facet_area] : junctions) {
    area += facet_area;
    seismic_moment +=
        medium.on(*element).rock.elasticity.mu * facet_area * mean(element->values(slip));
  }
  area = MPI::sum(area, medium.mesh.communicator());
  seismic_moment = MPI::sum(seismic_moment, medium.mesh.communicator());
}

template struct SlipMeasures<2>;
template struct SlipMeasures<3>;
} // namespace duofrac
