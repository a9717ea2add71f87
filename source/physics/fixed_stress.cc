#include <duofrac/base/errors.h>
#include <duofrac/physics/fixed_stress.h>
#include <duofrac/solvers/anderson.h>

namespace duofrac
{
template <int dim>
FixedStress<dim>::FixedStress(const Medium<dim> &medium, HydromechanicalSystem<dim> &system,
                              State<dim> &state, Effort &effort)
    : system(system),
      state(state),
      effort(effort),
      flow(medium, system, state, effort),
      mechanics(medium, system, state, effort)
{
}

template <int dim>
Bounds FixedStress<dim>::holding(const bool displacement) const
{
  Bounds bounds = system.bounds();
  for_each_owned(state.solution, [&](const unsigned int b, const unsigned int i) {
    if ((b == block::displacement) == displacement && !bounds.is_prescribed(b, i))
      bounds.prescribe(b, i, state.solution.block(b).local_element(i));
  });
  return bounds;
}

template <int dim>
void FixedStress<dim>::solve(const Tolerances &tolerances, BlockVector &residual)
{
  typename NewtonProblem<dim>::Stabilization stabilization;
  stabilization.coefficient.reinit(state.solution);
  Anderson anderson(20);
  Tolerances inner{1e-2, tolerances.local_fluid, tolerances.global_fluid, 1e-3};

  for (unsigned int iteration = 0; iteration < 1000; ++iteration) {
    mechanics.solve(holding(false), inner, residual);
    const auto imbalance = mechanics.measure_imbalance(system.bounds(), residual);
    if (iteration > 0 && imbalance.meets(tolerances))
      return;
    ++effort.split_iterations;

    // The coefficient only grows, and seldom, so that the iteration settles on one map.
    for_each_owned(residual, [&](const unsigned int b, const unsigned int i) {
      double &coefficient = stabilization.coefficient.block(b).local_element(i);
      const double needed = mechanics.last_compliance().block(b).local_element(i);
      if (needed > 1.3 * coefficient)
        coefficient = needed;
    });
    stabilization.anchor = state.solution;
    inner.local_fluid = inner.global_fluid =
        std::max(imbalance.local / 100, tolerances.global_fluid / 10);
    flow.solve(holding(true), inner, residual, &stabilization);
    anderson.accelerate(stabilization.anchor, state.solution);
    system.bounds().project(state.solution);
  }
  throw ConvergenceFailure("the fixed-stress split did not converge");
}

template class FixedStress<2>;
template class FixedStress<3>;
} // namespace duofrac
