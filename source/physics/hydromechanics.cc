#include <duofrac/physics/hydromechanics.h>

namespace duofrac
{
namespace
{
template <int dim>
KrylovSolver make_linear_solver(const Medium<dim> &medium)
{
  const Mesh<dim> &mesh = medium.mesh;
  std::vector<double> positions;
  for (const Point<dim> &point : mesh.node_positions())
    positions.insert(positions.end(), point.begin_raw(), point.end_raw());
  using Linear = parameters::Solver::Linear;
  const bool is_direct = medium.parameters.solver.linear == Linear::direct;

  // A pressure counts as the displacement that it causes across the band.
  const double weight = medium.parameters.phase_field.length_scale / medium.stiffest_modulus;
  return {is_direct ? make_factorization() : make_block_multigrid(dim, positions),
          {1, weight, weight}};
}
} // namespace

template <int dim>
Hydromechanics<dim>::Hydromechanics(const Medium<dim> &medium, const State<dim> &start,
                                    State<dim> &state, Effort &effort)
    : medium(medium),
      start(start),
      state(state),
      effort(effort),
      system(medium, state),
      linear_solver(make_linear_solver(medium))
{
  compliance.reinit(state.solution);
  diagonal.reinit(state.solution);
}

template <int dim>
void Hydromechanics<dim>::solve(const Accuracy accuracy)
{
  // The global tolerance keeps the fluid balance of a whole run within 1e-6.
  tolerances = accuracy == Accuracy::rough ? Tolerances{0.1, 1e-3, 1e-3, 1e-2}
                                           : Tolerances{1e-4, 1e-6, 2e-9, 1e-3};
  linearization = Linearization::exact;
  system.prepare(start, state);
  solve_by_newton(*this, system.bounds(), 150, state.solution, reactions);
}

template <int dim>
void Hydromechanics<dim>::compute_residual(const BlockVector &, BlockVector &residual)
{
  system.compute_residual(state, residual);
}

template <int dim>
BlockMatrix &Hydromechanics<dim>::compute_jacobian(const BlockVector &)
{
  BlockMatrix &matrix = system.compute_jacobian(state, linearization, compliance);
  matrix.get_diagonal(diagonal);

  // A shut crack stores nothing, and neither may the pores. A trace of storage keeps the Jacobian
  // regular; the residual has none.
  BlockVector shift;
  shift.reinit(diagonal);
  const double cell_storage =
      std::pow(medium.mesh.finest_cell_size(), dim) / medium.stiffest_modulus;
  for_each_owned(shift, [&](const unsigned int b, const unsigned int i) {
    if (b != block::displacement)
      shift.block(b).local_element(i) =
          1e-6 * std::min(cell_storage, std::abs(diagonal.block(b).local_element(i)));
  });
  matrix.add_to_diagonal(shift);
  jacobian = &matrix;
  return matrix;
}

template <int dim>
void Hydromechanics<dim>::compute_step(const BlockVector &mask, const BlockVector &right_hand_side,
                                       BlockVector &step)
{
  ++effort.newton_iterations;
  effort.krylov_iterations +=
      linear_solver.solve(*jacobian, compliance, mask, right_hand_side, tolerances.linear, step);
}

template <int dim>
typename Hydromechanics<dim>::Imbalance
Hydromechanics<dim>::measure_imbalance(const BlockVector &residual, const BlockVector &mask) const
{
  const Bounds &bounds = system.bounds();
  double local = 0, global = 0;
  for_each_owned(residual, [&](const unsigned int b, const unsigned int i) {
    if (b == block::displacement || bounds.is_prescribed(b, i))
      return;
    const double pressure = state.solution.block(b).local_element(i);
    const double surplus_room = residual.block(b).local_element(i);
    const double storage =
        std::abs(diagonal.block(b).local_element(i)) + compliance.block(b).local_element(i);
    if (mask.block(b).local_element(i) == 0) {
      // Where the fluid flows freely, the last bit of the pressure already moves some.
      local += std::max(std::abs(surplus_room) - 1e-15 * storage * std::abs(pressure), 0.);
      global += surplus_room;
    } else {
      local += storage * std::max(bounds.lower.block(b).local_element(i) - pressure, 0.) +
               std::max(-surplus_room, 0.);
      global += std::min(surplus_room, 0.);
    }
  });

  const MPI_Comm communicator = medium.mesh.communicator();
  const double scale = std::max(system.fluid_scale(state), std::numeric_limits<double>::min());
  return {MPI::sum(local, communicator) / scale, std::abs(MPI::sum(global, communicator)) / scale};
}

template <int dim>
bool Hydromechanics<dim>::has_converged(const BlockVector &x, const BlockVector &last_step,
                                        const BlockVector &residual, const BlockVector &mask)
{
  const auto [local, global] = measure_imbalance(residual, mask);
  linearization = local > 1e-3 ? Linearization::monotone : Linearization::exact;
  const double step = last_step.block(block::displacement).linfty_norm();
  const double size = x.block(block::displacement).linfty_norm();
  return step <= tolerances.step * size && local <= tolerances.local_fluid &&
         global <= tolerances.global_fluid;
}

template class Hydromechanics<2>;
template class Hydromechanics<3>;
} // namespace duofrac
