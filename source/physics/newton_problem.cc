#include <duofrac/physics/newton_problem.h>
#include <duofrac/physics/open_faces.h>

namespace duofrac
{
namespace
{
/// The block preconditioner treats one pressure after the other, so it cannot follow a tight bond.
bool needs_direct_solver(const Parameters &parameters)
{
  using Linear = parameters::Solver::Linear;
  const bool pressures_are_tied =
      parameters.crack_flow.pressures == parameters::CrackFlow::Pressures::single ||
      (parameters.rock.is_porous() && parameters.leak_off.shape_factor > 100);
  return parameters.solver.linear == Linear::direct ||
         (parameters.solver.linear == Linear::automatic && pressures_are_tied);
}

template <int dim>
KrylovSolver make_linear_solver(const Medium<dim> &medium, const State<dim> &state)
{
  // A pressure counts as the displacement that it causes across the band.
  const double weight = medium.parameters.phase_field.length_scale / medium.stiffest_modulus;
  return {needs_direct_solver(medium.parameters)
              ? make_factorization()
              : make_block_multigrid(medium.mesh.node_positions(),
                                     [&] { return find_open_faces(medium, state); }),
          {1, weight, weight}};
}

/// A pressure that would break the rock anywhere.
template <int dim>
double estimate_breakdown_pressure(const Medium<dim> &medium)
{
  double pressure = 0;
  for (const Element<dim> &element : medium.mesh.elements()) {
    const CellMedium<dim> &cell = medium.on(element);
    pressure =
        std::max(pressure, cell.in_situ_stress().norm() +
                               cell.rock.strength(medium.parameters.phase_field.length_scale));
  }
  return MPI::max(pressure, medium.mesh.communicator());
}
} // namespace

template <int dim>
NewtonProblem<dim>::NewtonProblem(const Medium<dim> &medium, HydromechanicalSystem<dim> &system,
                                  State<dim> &state, Effort &effort)
    : medium(medium),
      system(system),
      state(state),
      effort(effort),
      linear_solver(make_linear_solver(medium, state)),
      breakdown_pressure(estimate_breakdown_pressure(medium))
{
  compliance.reinit(state.solution);
  diagonal.reinit(state.solution);
}

template <int dim>
void NewtonProblem<dim>::start(const Bounds &new_bounds, const Stabilization *new_stabilization)
{
  // A step that owes nothing to the solves before it comes out the same from a checkpoint.
  if (std::exchange(solved_time, state.time) != state.time) {
    linear_solver.forget();
    withheld_share = 0;
  }
  bounds = &new_bounds;
  stabilization = new_stabilization;
  linearization = Linearization::exact;
  imbalance_to_beat = std::numeric_limits<double>::infinity();
  n_idle_steps = 0;
}

template <int dim>
void NewtonProblem<dim>::solve(const Bounds &new_bounds, const Tolerances &new_tolerances,
                               BlockVector &residual, const Stabilization *new_stabilization)
{
  start(new_bounds, new_stabilization);
  tolerances = new_tolerances;
  reduction = tolerances.linear;
  solve_by_newton(*this, *bounds, 150, state.solution, residual, tolerances.least_steps);
}

template <int dim>
std::optional<double> NewtonProblem<dim>::step_with_damage(const Bounds &new_bounds,
                                                           const DamageFeedback<dim> &feedback,
                                                           const double longest_move)
{
  start(new_bounds, nullptr);
  BlockVector &x = state.solution, residual, right_hand_side, step;
  for (BlockVector *vector : {&residual, &right_hand_side, &step})
    vector->reinit(x);
  compute_residual(x, residual);
  ActiveSet active_set(*bounds, x);
  active_set.update(x, residual);
  active_set.reduce(compute_jacobian(x), residual, x, right_hand_side);

  // A tip that is about to snap is unstable, and Newton's step would lead it uphill. With a little
  // less of the feedback it leads downhill.
  const auto add_feedback = [&](const BlockVector &source, BlockVector &result) {
    feedback.add_product(source, 1 - withheld_share, result);
  };
  withheld_share /= 2;
  for (unsigned int n_tries = 1;; ++n_tries) {
    const auto [iterations, has_converged, least_eigenvalue] = linear_solver.solve_with_feedback(
        {*jacobian, compliance, active_set.mask()}, add_feedback, right_hand_side, 1e-2, step);
    ++effort.newton_iterations;
    effort.krylov_iterations += iterations;
    if (has_converged && least_eigenvalue > 0)
      break;
    withheld_share -= 3 * least_eigenvalue;
    if (!has_converged || n_tries == 3 || withheld_share > 0.5) {
      x.update_ghost_values();
      return std::nullopt;
    }
  }

  const BlockVector &change = feedback.follow(step, 1 - withheld_share);
  const double move = change.linfty_norm(), share = std::min(longest_move / move, 1.);
  x.add(share, step);
  state.phase_field.add(share, change);
  state.update_ghosts();
  return move;
}

template <int dim>
double NewtonProblem<dim>::find_error(const Bounds &limits, const BlockVector &residual,
                                      const unsigned int b, const unsigned int i) const
{
  const double room = residual.block(b).local_element(i);
  const bool is_dry =
      state.solution.block(b).local_element(i) <= limits.lower.block(b).local_element(i);
  return is_dry ? std::min(room, 0.) : room;
}

template <int dim>
void NewtonProblem<dim>::compute_residual(const BlockVector &x, BlockVector &residual)
{
  system.compute_residual(state, residual);
  if (stabilization != nullptr)
    for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
      residual.block(b).local_element(i) +=
          stabilization->coefficient.block(b).local_element(i) *
          (x.block(b).local_element(i) - stabilization->anchor.block(b).local_element(i));
    });

  double missing = 0, n_nodes = 0;
  for (unsigned int i = 0; i < x.block(block::crack_pressure).locally_owned_size(); ++i)
    if (!bounds->is_prescribed(block::crack_pressure, i)) {
      missing += find_error(*bounds, residual, block::crack_pressure, i);
      ++n_nodes;
    }
  const auto [all_missing, all_nodes, all_misfit] =
      sum_each(medium.mesh.communicator(), missing, n_nodes, measure_own_misfit(residual));
  missing_per_node = std::abs(all_missing) / std::max(all_nodes, 1.);
  misfit = all_misfit;
}

template <int dim>
double NewtonProblem<dim>::measure_own_misfit(const BlockVector &residual) const
{
  const double volume_by_force = medium.mesh.finest_cell_size() / medium.stiffest_modulus;
  double volume = 0;
  for_each_owned(residual, [&](const unsigned int b, const unsigned int i) {
    if (!bounds->is_prescribed(b, i))
      volume +=
          std::abs(b == block::displacement ? volume_by_force * residual.block(b).local_element(i)
                                            : find_error(*bounds, residual, b, i));
  });
  return volume;
}

/// Where a crack pinches, the Jacobian can be all but singular. Its step then opens the crack many
/// times too wide, and the cubic law leaves no way back. Where faces can stick and slide, a step
/// can also cross many kinks of the law at once. Some growth of the misfit is usual. A band has no
/// faces, and its steps recover from far more.
template <int dim>
bool NewtonProblem<dim>::has_overshot(const BlockVector &)
{
  return misfit > (medium.opens_on_ridge ? 3 : 100) * misfit_before_step;
}

template <int dim>
const BlockMatrix &NewtonProblem<dim>::compute_jacobian(const BlockVector &)
{
  BlockMatrix &matrix = system.compute_jacobian(state, linearization, compliance);
  if (stabilization != nullptr) {
    matrix.add_to_diagonal(stabilization->coefficient);
    compliance = 0; // the rock is held still
  }
  matrix.get_diagonal(diagonal, block::crack_pressure);

  // A shut crack stores nothing, and neither may the pores. Storage that the residual lacks keeps
  // the Jacobian regular. It takes up the missing fluid within the range of pressures that can
  // occur, and falls to a trace as the balance is met.
  BlockVector shift;
  shift.reinit(diagonal);
  const double cell_storage =
      std::pow(medium.mesh.finest_cell_size(), dim) / medium.stiffest_modulus;
  for_each_owned(shift, [&](const unsigned int b, const unsigned int i) {
    if (b != block::displacement && !bounds->is_prescribed(b, i))
      shift.block(b).local_element(i) =
          1e-6 * std::min(cell_storage, std::abs(diagonal.block(b).local_element(i))) +
          (b == block::crack_pressure ? missing_per_node / breakdown_pressure : 0);
  });
  matrix.add_to_diagonal(shift);
  jacobian = &matrix;
  return matrix;
}

template <int dim>
void NewtonProblem<dim>::compute_step(const BlockVector &mask, const BlockVector &right_hand_side,
                                      BlockVector &step)
{
  ++effort.newton_iterations;
  effort.krylov_iterations +=
      linear_solver.solve({*jacobian, compliance, mask}, right_hand_side, reduction, step);

  // A shut cell stores nothing, so a full step overfills it, and the next one shuts it again.
  // Half steps leave that cycle.
  if (n_idle_steps >= 5 && linearization == Linearization::exact)
    step /= 2;

  // The right-hand side also has what a move of the bounds upsets.
  misfit_before_step =
      std::max(misfit, MPI::sum(measure_own_misfit(right_hand_side), medium.mesh.communicator()));
}

template <int dim>
typename NewtonProblem<dim>::Imbalance
NewtonProblem<dim>::measure_imbalance(const Bounds &limits, const BlockVector &residual) const
{
  const double in_crack = system.fluid_scale(state, block::crack_pressure);
  const double in_pores = state.is_porous() ? system.fluid_scale(state, block::pore_pressure) : 0;
  const double in_all = std::max(in_crack + in_pores, std::numeric_limits<double>::min());

  // The pores may hold many times the crack's fluid, and must not hide an imbalance at its tip.
  const double crack_weight = in_all / std::max(in_crack, 0.01 * in_all);
  double local = 0, global = 0, of_pores = 0, n_in_crack = 0;
  for_each_owned(residual, [&](const unsigned int b, const unsigned int i) {
    if (b == block::displacement || limits.is_prescribed(b, i))
      return;
    const double pressure = state.solution.block(b).local_element(i);
    const double undershoot = limits.lower.block(b).local_element(i) - pressure;
    const double storage =
        std::abs(diagonal.block(b).local_element(i)) + compliance.block(b).local_element(i);
    const double error = find_error(limits, residual, b, i);

    // Where the fluid flows freely, the last bit of the pressure already moves some.
    local += (b == block::crack_pressure ? crack_weight : 1) *
             (std::max(std::abs(error) - 1e-15 * storage * std::abs(pressure), 0.) +
              storage * std::max(undershoot, 0.));
    global += error;
    of_pores += b == block::pore_pressure ? error : 0;
    n_in_crack += b == block::crack_pressure ? 1 : 0;
  });

  const auto [all_local, all_global, all_of_pores, n_nodes] =
      sum_each(medium.mesh.communicator(), local, global, of_pores, n_in_crack);

  // An opening is what is left of the in-situ strain, so rounding blurs each node's fluid however
  // little there is. Those errors add up at random.
  const double rounding = std::numeric_limits<double>::epsilon() * breakdown_pressure *
                          std::pow(medium.mesh.finest_cell_size(), dim) / medium.stiffest_modulus;
  // An error in the exchange cancels in the sum. It spoils the balance of each fluid, and so may
  // be only ten times as large.
  const double of_sums = std::max(std::abs(all_global), std::abs(all_of_pores) / 10);
  return {std::max(all_local - n_nodes * crack_weight * rounding, 0.) / in_all,
          std::max(of_sums - std::sqrt(n_nodes) * rounding, 0.) / in_all};
}

template <int dim>
bool NewtonProblem<dim>::has_converged(const BlockVector &x, const BlockVector &last_step,
                                       const BlockVector &residual)
{
  const Imbalance imbalance = measure_imbalance(*bounds, residual);
  n_idle_steps = imbalance.local < imbalance_to_beat ? 0 : n_idle_steps + 1;
  if (n_idle_steps == 0)
    imbalance_to_beat = imbalance.local / 2;

  // Where a crack pinches, either Jacobian can circle for ever. They then take turns. The last
  // turn is long: where the pinch has no solution nearby, only the monotone steps lead away from
  // it, and at first slowly.
  const bool is_far = imbalance.local > 1e-3;
  const unsigned int turn = n_idle_steps / 8 % 7;
  linearization =
      turn > 1 || is_far == (turn == 0) ? Linearization::monotone : Linearization::exact;

  // A step that is to finish the solve needs to gain only what is missing.
  const double excess = std::max(imbalance.local / tolerances.local_fluid,
                                 imbalance.global / tolerances.global_fluid);
  reduction = std::clamp(0.1 / excess, tolerances.linear, std::max(0.03, tolerances.linear));
  return last_step.block(block::displacement).linfty_norm() <=
             tolerances.step * std::max(x.block(block::displacement).linfty_norm(),
                                        1e-12 * medium.mesh.finest_cell_size()) &&
         imbalance.meets(tolerances);
}

template class NewtonProblem<2>;
template class NewtonProblem<3>;
} // namespace duofrac
