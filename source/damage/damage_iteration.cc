#include <duofrac/base/errors.h>
#include <duofrac/damage/damage_iteration.h>
#include <duofrac/flow/flow_domain.h>

namespace duofrac
{
namespace
{
/// The damage beside the ridge acts on nothing, and so needs no iteration.
template <int dim>
void adopt_flanks(const Mesh<dim> &mesh, const Vector &target, State<dim> &state)
{
  const Vector is_on_ridge =
      mesh.mark_nodes([&](const Element<dim> &e) { return state.ridge.cuts(e); });
  Vector &v = state.phase_field.block(0);
  for (unsigned int node = 0; node < v.locally_owned_size(); ++node)
    if (is_on_ridge.local_element(node) == 0)
      v.local_element(node) = target.local_element(node);
  v.update_ghost_values();
}
} // namespace

template <int dim>
bool DamageIteration<dim>::advance(const Medium<dim> &medium, Damage<dim> &damage,
                                   const Accuracy accuracy, const State<dim> &start,
                                   State<dim> &state)
{
  const Bounds bounds = damage.bounds(start.phase_field);
  bounds.project(state.phase_field);
  BlockVector target = damage.solve(state, bounds, accuracy);
  if (medium.opens_on_ridge)
    adopt_flanks(medium.mesh, target.block(0), state);
  BlockVector change = target;
  change -= state.phase_field;
  if (change.linfty_norm() < tolerance)
    return false;

  watch_progress(state.phase_field, change.linfty_norm());
  const double largest_move = 0.2 / std::sqrt(1 + n_retreats);
  const Vector &rise = change.block(0);
  const bool retreats = MPI::logical_or(
      std::any_of(rise.begin(), rise.end(), [&](const double r) { return r > largest_move / 2; }),
      medium.mesh.communicator());
  if (retreats && ++n_retreats > 20)
    throw ConvergenceFailure("the damage swings to and fro");

  // The first iterates of a long step see all of its fluid in the old crack. Following them at once
  // would shatter the rock around it, so the move is limited, and more so after each overshoot.
  anderson.accelerate(state.phase_field, target);
  bounds.project(target);
  limit.move(state.phase_field, target, change, largest_move);
  bounds.project(state.phase_field);
  state.update_ghosts();

  // The crack-flow domain only grows, or it might flicker; but it follows damage that retreats.
  flow_domain::grow(medium, state);
  if (retreats)
    flow_domain::shrink(medium, state);
  return true;
}

template <int dim>
void DamageIteration<dim>::watch_progress(const BlockVector &phase_field, const double last_change)
{
  if (++n_iterations % 10 != 0)
    return;
  if (milestone) {
    *milestone -= phase_field;
    is_circling |= milestone->linfty_norm() < last_change;
  }
  milestone = phase_field;
}

template class DamageIteration<2>;
template class DamageIteration<3>;
} // namespace duofrac
