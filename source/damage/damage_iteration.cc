#include <duofrac/base/errors.h>
#include <duofrac/damage/damage_iteration.h>
#include <duofrac/flow/flow_domain.h>

namespace duofrac
{
namespace
{
/// The band has no process zone to speak of, and the published force is no derivative.
bool allows_newton(const Parameters &p)
{
  return opens_on_ridge(p) && p.solver.acceleration_depth > 0 &&
         p.solver.coupling == parameters::Solver::Coupling::monolithic &&
         p.phase_field.driving_force == parameters::PhaseField::DrivingForce::effective_stress;
}
} // namespace

template <int dim>
DamageIteration<dim>::DamageIteration(const Parameters &parameters, NewtonStep newton_step)
    : tolerance(parameters.solver.damage_tolerance),
      newton_step(std::move(newton_step)),
      n_newton_steps_left(allows_newton(parameters) ? 30 : 0),
      anderson(parameters.solver.acceleration_depth),
      limit(tolerance)
{
}

template <int dim>
bool DamageIteration<dim>::advance(const Medium<dim> &medium, Damage<dim> &damage,
                                   const Accuracy accuracy, const State<dim> &start,
                                   State<dim> &state)
{
  const Bounds bounds = damage.bounds(start, state.ridge);
  bounds.project(state.phase_field);
  BlockVector target = damage.solve(state, bounds, accuracy);
  medium.model->adopt_idle_damage(target, state);
  BlockVector change = target;
  change -= state.phase_field;
  if (change.linfty_norm() < tolerance)
    return false;

  watch_progress(state.phase_field, change.linfty_norm());
  const double largest_move = 0.2 / std::sqrt(1 + n_retreats);
  bool retreats = false;
  for_each_owned(change, [&](const unsigned int colour, const unsigned int node) {
    retreats |= change.block(colour).local_element(node) > largest_move / 2;
  });
  retreats = MPI::logical_or(retreats, medium.mesh.communicator());
  if (retreats)
    count_retreat(medium.model->broken_extent(state), limit.turns_back(change));

  // Newton's method needs to start near the solution.
  const bool tries_newton = n_newton_steps_left > 0 && change.linfty_norm() < largest_move / 4;
  if (!tries_newton)
    anderson.accelerate(state.phase_field, target);

  // The first iterates of a long step see all of its fluid in the old crack. Following them at once
  // would shatter the rock around it, so the move is limited, and more so after each overshoot.
  bounds.project(target);
  limit.move(state.phase_field, target, change, largest_move);
  bounds.project(state.phase_field);
  state.update_ghosts();

  // The crack-flow domain only grows, or it might flicker; but it follows damage that retreats.
  flow_domain::grow(medium, state);
  if (retreats)
    medium.model->retreat(state);
  return !tries_newton || advance_by_newton(medium, bounds, largest_move, state) ||
         accuracy == Accuracy::full || std::pow(change.linfty_norm(), 2) > tolerance;
}

template <int dim>
bool DamageIteration<dim>::advance_by_newton(const Medium<dim> &medium, const Bounds &bounds,
                                             const double largest_move, State<dim> &state)
{
  const std::optional<double> move = newton_step(largest_move);
  n_newton_steps_left = move ? n_newton_steps_left - 1 : 0;
  if (!move)
    return true;
  anderson.restart();
  bounds.project(state.phase_field);
  state.update_ghosts();
  flow_domain::grow(medium, state);
  // A step of Newton's leaves an error of about its square.
  return *move * *move > tolerance;
}

/// Damage retreats where an iterate has overshot. That happens at each cell of a running crack, so
/// only retreats during which the crack gains no cell count as a failure to converge. One that goes
/// on for many iterations, as when a band narrows to a crack, counts once.
template <int dim>
void DamageIteration<dim>::count_retreat(const double extent, const bool turns_back)
{
  constexpr unsigned int most_retreats = 20;
  n_retreats = std::min(n_retreats + 1, most_retreats);
  n_retreats_in_place =
      extent > (1 + 1e-9) * greatest_extent ? 1 : n_retreats_in_place + (turns_back ? 1 : 0);
  greatest_extent = std::max(greatest_extent, extent);
  if (n_retreats_in_place > most_retreats)
    throw ConvergenceFailure("the damage swings to and fro");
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
