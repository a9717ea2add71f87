#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/crack_cell.h>
#include <duofrac/physics/fluid_inventory.h>
#include <duofrac/solid/intact_rock.h>

namespace duofrac
{
namespace
{
/// The reactions of the lower bound in one block. A given pressure above `fed_above` has fluid
/// behind it.
Vector find_voids(const Bounds &bounds, const BlockVector &reactions, const BlockVector &solution,
                  const unsigned int b,
                  const double fed_above = std::numeric_limits<double>::lowest())
{
  Vector voids(solution.block(b).get_partitioner());
  for (unsigned int i = 0; i < voids.locally_owned_size(); ++i)
    if (solution.block(b).local_element(i) <= bounds.lower.block(b).local_element(i) &&
        !(solution.block(b).local_element(i) > fed_above && bounds.is_prescribed(b, i)))
      voids.local_element(i) = std::max(reactions.block(b).local_element(i), 0.);
  return voids;
}

/// Takes each node's `total` out of the amounts around it, in proportion to `shares`. For the fluid
/// in the cracks of a state, the nodes are those of its pressure.
template <int dim>
void take_out(const Mesh<dim> &mesh, const Vector &totals, const CellAmounts<dim> &shares,
              CellAmounts<dim> &amounts, const State<dim> *cracks = nullptr)
{
  Vector fractions = cracks ? cracks->sums_in_cracks(mesh, shares) : mesh.nodal_sums(shares);
  for (unsigned int i = 0; i < fractions.locally_owned_size(); ++i)
    if (double &fraction = fractions.local_element(i); fraction != 0)
      fraction = totals.local_element(i) / fraction;
  fractions.update_ghost_values();

  for (const Element<dim> &element : mesh.elements()) {
    const PerCorner<dim> fraction =
        (cracks ? cracks->flow_element(element) : element).values(fractions);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      amounts[element.index][i] -= fraction[i] * shares[element.index][i];
  }
}
} // namespace

template <int dim>
Vector record_crack_fluid(const Medium<dim> &medium, const Bounds &bounds,
                          const BlockVector &reactions, CellAmounts<dim> &losses, State<dim> &state)
{
  const Mesh<dim> &mesh = medium.mesh;
  CellAmounts<dim> contents(mesh.elements().size()), held = contents; // the resident fluid too
  for (const Element<dim> &element : mesh.elements())
    if (const unsigned int e = element.index; state.conducts[e]) {
      const CrackCell<dim> cell(medium, state, element);
      contents[e] = cell.crack_content();
      held[e] = cell.resident_fluid();
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        held[e][i] += contents[e][i];
    }

  const bool is_fed = medium.parameters.injection.pressure.has_value();
  Vector voids = is_fed ? find_voids(bounds, reactions, state.solution, block::crack_pressure)
                        : find_voids(bounds, reactions, state.solution, block::crack_pressure,
                                     medium.parameters.fluid.vapor_pressure);
  double drawn = 0; // by a given pressure
  for (unsigned int i = 0; i < voids.locally_owned_size(); ++i)
    if (bounds.is_prescribed(block::crack_pressure, i))
      drawn += reactions.block(block::crack_pressure).local_element(i) - voids.local_element(i);
  if (is_fed)
    state.budget.injected += MPI::sum(drawn, mesh.communicator());
  else
    state.budget.vented -= MPI::sum(drawn, mesh.communicator());

  // A void beyond the node's content is fluid that was to leave and was not there.
  Vector shortfall(mesh.layout()), not_withdrawn(mesh.layout());
  const Vector node_contents = state.sums_in_cracks(mesh, held);
  const Vector node_losses = state.sums_in_cracks(mesh, losses);
  for (unsigned int i = 0; i < voids.locally_owned_size(); ++i) {
    const double excess = std::max(voids.local_element(i) - node_contents.local_element(i), 0.);
    voids.local_element(i) = std::min(voids.local_element(i), node_contents.local_element(i));
    shortfall.local_element(i) = std::min(excess, std::max(node_losses.local_element(i), 0.));
    not_withdrawn.local_element(i) = excess - shortfall.local_element(i);
  }

  state.crack_fluid = contents;
  if (medium.parameters.crack_flow.lag == parameters::CrackFlow::Lag::saturation)
    take_out(mesh, voids, held, state.crack_fluid, &state);
  take_out(mesh, shortfall, CellAmounts<dim>(losses), losses, &state);
  state.budget.leaked += total(losses, mesh.communicator());
  state.budget.not_withdrawn += not_withdrawn.l1_norm();
  return not_withdrawn;
}

template <int dim>
void record_pore_fluid(const Medium<dim> &medium, const Bounds &bounds,
                       const BlockVector &reactions, State<dim> &state)
{
  const Mesh<dim> &mesh = medium.mesh;
  CellAmounts<dim> volumes;
  for (const Element<dim> &element : mesh.elements()) {
    volumes.push_back(element.shape->corner_weights);
    PerCorner<dim> &fluid = state.pore_fluid[element.index];
    fluid = intact_rock::pore_content(CellFields<dim>(medium, state, element));
    if (!CrackCell<dim>::can_open(medium, state, element))
      continue;
    const PerCorner<dim> by_damage = CrackCell<dim>(medium, state, element).pore_content();
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      fluid[i] += by_damage[i];
  }
  take_out(mesh, find_voids(bounds, reactions, state.solution, block::pore_pressure), volumes,
           state.pore_fluid);

  double drained = 0;
  for (unsigned int i = 0; i < mesh.node_positions().size(); ++i)
    if (bounds.is_prescribed(block::pore_pressure, i))
      drained -= reactions.block(block::pore_pressure).local_element(i);
  state.budget.drained += MPI::sum(drained, mesh.communicator());
}

template Vector record_crack_fluid(const Medium<2> &, const Bounds &, const BlockVector &,
                                   CellAmounts<2> &, State<2> &);
template Vector record_crack_fluid(const Medium<3> &, const Bounds &, const BlockVector &,
                                   CellAmounts<3> &, State<3> &);
template void record_pore_fluid(const Medium<2> &, const Bounds &, const BlockVector &, State<2> &);
template void record_pore_fluid(const Medium<3> &, const Bounds &, const BlockVector &, State<3> &);
} // namespace duofrac
