#include <duofrac/base/errors.h>
#include <duofrac/damage/damage_iteration.h>
#include <duofrac/flow/flow_domain.h>

namespace duofrac
{
template <int dim>
bool DamageIteration<dim>::advance(const Medium<dim> &medium, Damage<dim> &damage,
                                   const Accuracy accuracy, const State<dim> &start,
                                   State<dim> &state)
{
  const Bounds bounds = damage.bounds(start.phase_field);
  bounds.project(state.phase_field);
  BlockVector target = damage.solve(state, bounds, accuracy), change = target;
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
