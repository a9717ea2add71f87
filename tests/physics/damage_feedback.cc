#include <duofrac/flow/flow_domain.h>
#include <duofrac/physics/damage_feedback.h>
#include <duofrac/physics/hydromechanical_system.h>

#include "cracked_state.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelDamageFeedback = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelDamageFeedback, Dimensions, );

/// The central difference of f(shift) at 0.
template <typename Function>
BlockVector differentiate(const Function &f)
{
  constexpr double step = 1e-5;
  BlockVector difference = f(step);
  difference -= f(-step);
  difference /= 2 * step;
  return difference;
}

/// Of the damage by the other fields, and of their residual by the damage.
template <int dim>
void check_feedback(std::vector<std::string> options)
{
  options.insert(options.begin(), {"Domain/Finest cell size = 0.125", "Phase field/Opening = ridge",
                                   "Fluid/Viscosity = 0.1", "Fluid/Compressibility = 1e-8",
                                   "Solver/Damage tolerance = 1e-11"});
  const Parameters p = make_case(dim, options);
  const GradedMesh<dim> mesh(p);
  const Medium<dim> medium(p, mesh);
  const State<dim> start(mesh, false, 2);
  State<dim> state = start;
  state.time = 0.5;
  lay_two_cracks(mesh, p.initial_cracks.any_is_natural(), state.ridge);
  const std::array<double, 3> sizes{{1e-4, 2e6, 0}};
  fill_with_waves(mesh, sizes, 0.3, state.solution);
  state.phase_field = 0.5;
  if (p.initial_cracks.any_is_natural()) // which has no band
    state.phase_field.block(0) = 1;
  state.update_ghosts();
  flow_domain::reset(medium, state);

  Damage<dim> damage(medium);
  const Bounds bounds = damage.bounds(start.phase_field);
  state.phase_field = damage.solve(state, bounds);
  state.update_ghosts();
  DamageFeedback<dim> feedback(medium);
  feedback.linearize(damage, start, state);
  HydromechanicalSystem<dim> system(medium, state);
  system.prepare(start, state);

  for (const unsigned int column : {block::displacement, block::crack_pressure}) {
    std::array<double, 3> one_block{};
    one_block[column] = sizes[column];
    BlockVector direction, product;
    direction.reinit(state.solution);
    product.reinit(state.solution);
    fill_with_waves(mesh, one_block, 1.7, direction);
    direction.zero_out_ghost_values();
    feedback.add_product(direction, 1, product);
    const BlockVector &change = feedback.follow(direction, 1);
    ASSERT_GT(change.linfty_norm(), 0.01);

    BlockVector error = differentiate([&](const double shift) {
      State<dim> moved = state;
      moved.solution.add(shift, direction);
      moved.update_ghosts();
      return damage.solve(moved, bounds);
    });
    error -= change;
    EXPECT_LT(error.l2_norm(), 1e-5 * change.l2_norm());

    error = differentiate([&](const double shift) {
      State<dim> moved = state;
      moved.phase_field.add(shift, change);
      moved.update_ghosts();
      BlockVector residual;
      residual.reinit(state.solution);
      system.compute_residual(moved, residual);
      return residual;
    });
    error -= product;
    for (unsigned int row = 0; row < product.n_blocks(); ++row)
      EXPECT_LT(error.block(row).l2_norm(), 1e-5 * product.block(row).l2_norm()) << row;
  }
}

TYPED_TEST(ParallelDamageFeedback, MatchesFiniteDifferences)
{
  check_feedback<TypeParam::value>({});
}

TYPED_TEST(ParallelDamageFeedback, MatchesThemWhereACrackCrossesAJoint)
{
  check_feedback<TypeParam::value>(
      {TypeParam::value == 2 ? "Initial cracks/Segments = 0, 0.4, 1, 0.4"
                             : "Initial cracks/Discs = 0.5, 0.4, 0.5,  0, 1, 0,  0.7",
       "Initial cracks/Friction coefficient = 0.6", "Initial cracks/Dilation angle = 5 deg"});
}
} // namespace duofrac::test
