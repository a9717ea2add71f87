#include <duofrac/energy/dissipation.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/physics/fluid_inventory.h>
#include <duofrac/physics/hydromechanical_system.h>
#include <duofrac/solid/intact_rock.h>
#include <duofrac/solid/loads.h>

namespace duofrac
{
namespace
{
/// The fixed-stress estimate: what a unit of pore pressure adds to the pores in uniaxial strain.
template <int dim>
Vector estimate_pore_compliance(const Medium<dim> &medium)
{
  CellAmounts<dim> amounts;
  for (const Element<dim> &element : medium.mesh.elements()) {
    const Rock<dim> &rock = medium.on(element).rock;
    for (double &amount : amounts.emplace_back(element.shape->corner_weights))
      amount *= rock.uniaxial_compliance();
  }
  return medium.mesh.nodal_sums(amounts);
}

/// Whether there is no fluid anywhere, at any time.
bool is_dry(const Parameters &p)
{
  return !p.injection.pressure && p.injection.wells.empty() && p.sources.crack.is_zero() &&
         !p.rock.is_porous() && p.in_situ.pore_pressure.is_zero() && p.fluid.vapor_pressure == 0;
}

/// The crack pressure, if no flow needs to be solved for it.
std::optional<double> find_given_pressure(const Parameters &p, const double time)
{
  if (p.injection.pressure)
    return p.injection.pressure->at_time(time);
  return is_dry(p) ? std::optional(0.) : std::nullopt;
}

template <int dim>
Vector soundness_at_nodes(const Medium<dim> &medium, const State<dim> &state)
{
  Vector soundness = state.phase_field.block(0);
  for_each_owned(state.phase_field, [&](const unsigned int colour, const unsigned int node) {
    double &v = soundness.local_element(node);
    v = std::min(v, state.phase_field.block(colour).local_element(node));
  });
  if (!medium.parameters.initial_cracks.any_is_natural())
    return soundness;
  const Vector is_natural =
      medium.mesh.mark_nodes([&](const Element<dim> &e) { return state.ridge.has_natural(e); });
  for (unsigned int node = 0; node < soundness.locally_owned_size(); ++node)
    if (is_natural.local_element(node) > 0)
      soundness.local_element(node) = 0;
  return soundness;
}
} // namespace

template <int dim>
HydromechanicalSystem<dim>::HydromechanicalSystem(const Medium<dim> &medium,
                                                  const State<dim> &state)
    : medium(medium),
      boundary_conditions(medium),
      wells(medium, state),
      hole(medium, wells),
      intact_matrix(medium.graph, state.is_porous() ? std::vector<unsigned int>{dim, 1, 1}
                                                    : std::vector<unsigned int>{dim, 1}),
      jacobian(BlockMatrix::on_top_of(intact_matrix, {block::crack_pressure, wells.tied_nodes()})),
      limits(state.solution)
{
  load.reinit(state.solution);
  pore_compliance.reinit(state.solution);
  if (state.is_porous())
    pore_compliance.block(block::pore_pressure) = estimate_pore_compliance(medium);
}

template <int dim>
void HydromechanicalSystem<dim>::prepare(const State<dim> &start, const State<dim> &state)
{
  const double old_step = std::exchange(time_step, state.time - start.time);
  if (old_step == 0)
    intact_rock::assemble_matrix(medium, intact_matrix);
  if (state.is_porous() && old_step != time_step)
    intact_rock::assemble_pore_flow(medium, time_step, intact_matrix);

  step_start = &start;
  cracked.clear();
  load = 0;
  for (const Element<dim> &element : medium.mesh.elements())
    if (CrackCell<dim>::can_open(medium, state, element)) {
      cracked.push_back(&element);
      state.flow_element(element).add(start.crack_fluid[element.index],
                                      load.block(block::crack_pressure));
    }
  intact_rock::add_load(medium, start, time_step, load);
  budget = start.budget;
  add_external_loads(medium, start, state, load, budget);
  load.compress(dealii::VectorOperation::add);

  slivers.emplace(medium, state);
  wells.prepare(start, state);
  leak_off.emplace(medium, start, state);
  set_bounds(state);
}

template <int dim>
void HydromechanicalSystem<dim>::set_bounds(const State<dim> &state)
{
  limits = Bounds(state.solution);
  const double vapor_pressure = medium.parameters.fluid.vapor_pressure;
  const std::optional<double> given_pressure = find_given_pressure(medium.parameters, state.time);
  const Vector is_in_flow_domain = flow_domain::mark_nodes(medium.mesh, state);
  for (unsigned int node = 0; node < is_in_flow_domain.locally_owned_size(); ++node) {
    const double initial_pressure = medium.initial_pore_pressure.local_element(node);
    if (is_in_flow_domain.local_element(node) == 0)
      limits.prescribe(block::crack_pressure, node, initial_pressure);
    else if (given_pressure)
      limits.prescribe(block::crack_pressure, node, *given_pressure);
    else
      limits.lower.block(block::crack_pressure).local_element(node) = vapor_pressure;
    if (state.is_porous())
      limits.lower.block(block::pore_pressure).local_element(node) =
          vapor_pressure - initial_pressure;
  }

  boundary_conditions.prescribe(state.time, limits);
  if (!given_pressure)
    boundary_conditions.open_vents(state.time, soundness_at_nodes(medium, *step_start), limits);
  for (const unsigned int node : medium.mesh.hanging_nodes()) {
    for (unsigned int d = 0; d < dim; ++d)
      limits.prescribe(block::displacement, dim * node + d, 0);
    for (unsigned int b = block::crack_pressure; b < state.solution.n_blocks(); ++b)
      limits.prescribe(b, node, 0);
  }
}

template <int dim>
void HydromechanicalSystem<dim>::compute_residual(const State<dim> &state,
                                                  BlockVector &residual) const
{
  // No exchange parts the rock from the cracks, since a rank with much of one has little of the
  // other.
  residual = 0;
  wells.add_residual(state, residual.block(block::crack_pressure));
  hole.add_residual(state, residual.block(block::displacement));
  intact_matrix.add_products(residual, state.solution);
  for (const Element<dim> *element : cracked)
    CrackCell<dim>(medium, state, *element).add_residual(*step_start, time_step, residual);
  slivers->add_residual(state.solution.block(block::displacement),
                        residual.block(block::displacement));
  leak_off->add_residual(state, residual);
  residual.compress(dealii::VectorOperation::add);
  residual -= load;
}

template <int dim>
BlockMatrix &HydromechanicalSystem<dim>::compute_jacobian(const State<dim> &state,
                                                          const Linearization linearization,
                                                          BlockVector &compliance)
{
  jacobian.reset();
  compliance = pore_compliance;
  for (const Element<dim> *element : cracked)
    CrackCell<dim>(medium, state, *element, CrackCell<dim>::Order::second)
        .add_jacobian(*step_start, time_step, linearization, jacobian, compliance);
  slivers->add_jacobian(jacobian);
  leak_off->add_jacobian(state, linearization, jacobian);
  hole.add_jacobian(state, jacobian);
  wells.add_jacobian(state, jacobian);
  compliance.compress(dealii::VectorOperation::add);
  return jacobian;
}

template <int dim>
double HydromechanicalSystem<dim>::fluid_scale(const State<dim> &state, const unsigned int b) const
{
  // Under a given pressure, nothing else may tell how much fluid there is.
  double scale = b == block::pore_pressure && medium.parameters.injection.pressure
                     ? leak_off->volume_in_play(state)
                     : 0;
  for (unsigned int i = 0; i < load.block(b).locally_owned_size(); ++i)
    scale += std::abs(load.block(b).local_element(i)) +
             std::abs(pore_compliance.block(b).local_element(i) *
                      state.solution.block(b).local_element(i));
  // A crack that has lost all of its fluid is judged against what it once had.
  return MPI::sum(scale, medium.mesh.communicator()) +
         (b == block::crack_pressure
              ? wells.volume_in_play(state) + 0.01 * std::abs(budget.injected)
              : 0);
}

template <int dim>
void HydromechanicalSystem<dim>::close_step(const State<dim> &start, const BlockVector &reactions,
                                            State<dim> &state) const
{
  boundary_conditions.check_balance(load.block(block::displacement),
                                    reactions.block(block::displacement));
  state.reactions = boundary_conditions.sum_by_face(reactions.block(block::displacement));
  state.budget = budget;
  if (state.energy)
    state.energy->by_friction += dissipation::by_friction(medium, state);
  if (is_dry(medium.parameters))
    return;
  CellAmounts<dim> losses = leak_off->losses(state);
  wells.record(record_crack_fluid(medium, limits, reactions, losses, state), state);
  leak_off->record(losses, start, state);
  if (state.energy)
    state.energy->by_flow += dissipation::by_flow(medium, start, state, losses);
  if (state.is_porous())
    record_pore_fluid(medium, limits, reactions, state);
}

template class HydromechanicalSystem<2>;
template class HydromechanicalSystem<3>;
} // namespace duofrac
