#include <duofrac/flow/flow_domain.h>
#include <duofrac/physics/hydromechanical_system.h>

#include "cracked_state.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelJacobian = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelJacobian, Dimensions, );

/// With every term at work: open and shut cracks, cells in and outside the crack-flow domain,
/// hanging nodes, gravity, a compressible fluid and exchange.
template <int dim>
void check_jacobian(std::vector<std::string> options)
{
  options.insert(
      options.begin(),
      {"Rock/Biot coefficient = 0.6", "Rock/Porosity = 0.1", "Rock/Permeability = 1e-13",
       "Fluid/Compressibility = 1e-8", "Fluid/Density = 1e6", "Fluid/Viscosity = 0.1",
       "Crack flow/Threshold = 0.6", "In-situ state/Pore pressure = 1e6 * x",
       dim == 2 ? "In-situ state/Gravity = 1, -10" : "In-situ state/Gravity = 1, -10, 2"});
  const Parameters p = make_case(dim, options);
  const GradedMesh<dim> mesh(p);
  const Medium<dim> medium(p, mesh);
  const State<dim> start(mesh, true, medium.opens_on_ridge ? 2 : 1);
  State<dim> state = start;
  state.time = 0.5;
  for (unsigned int colour = 0; colour < state.n_colours(); ++colour)
    interpolate(
        mesh, [](const auto &x, unsigned int) { return std::min(1., 2 * std::abs(x[1] - 0.4)); },
        state.phase_field.block(colour));
  if (medium.opens_on_ridge)
    lay_two_cracks(mesh, p.initial_cracks.any_is_natural(), state.ridge, 1e-4);
  flow_domain::reset(medium, state);
  const std::array<double, 3> sizes{{1e-4, 5e6, 3e6}};
  fill_with_waves(mesh, sizes, 0.3, state.solution);

  HydromechanicalSystem<dim> system(medium, state);
  system.prepare(start, state);
  BlockVector direction, compliance, product, ahead, behind;
  for (BlockVector *vector : {&direction, &compliance, &product, &ahead, &behind})
    vector->reinit(state.solution);
  const BlockMatrix &jacobian = system.compute_jacobian(state, Linearization::exact, compliance);

  constexpr double step = 1e-7, rounding = 1e-15 / step;
  for (unsigned int column = 0; column < 3; ++column) {
    std::array<double, 3> one_block{};
    one_block[column] = sizes[column];
    fill_with_waves(mesh, one_block, 1.7, direction);
    jacobian.vmult(product, direction);
    for (const auto &[shift, residual] : {std::pair(step, &ahead), std::pair(-step, &behind)}) {
      State<dim> moved = state;
      moved.solution.add(shift, direction);
      moved.update_ghosts();
      system.compute_residual(moved, *residual);
    }
    const BlockVector whole = ahead;
    ahead -= behind;
    ahead.sadd(1 / (2 * step), -1, product);
    for (unsigned int row = 0; row < 3; ++row)
      EXPECT_LE(ahead.block(row).l2_norm(),
                1e-5 * product.block(row).l2_norm() + rounding * whole.block(row).l2_norm())
          << "block " << row << ", " << column;
  }
}

TYPED_TEST(ParallelJacobian, MatchesFiniteDifferencesInEveryBlock)
{
  check_jacobian<TypeParam::value>({"Phase field/Opening = band"});
  check_jacobian<TypeParam::value>({"Phase field/Opening = ridge"});
}

TYPED_TEST(ParallelJacobian, MatchesThemWithThePublishedOptions)
{
  check_jacobian<TypeParam::value>({"Crack flow/Conductivity = published"});
  check_jacobian<TypeParam::value>({"Crack flow/Pressures = single"});
}

TYPED_TEST(ParallelJacobian, MatchesThemWithFrictionInBeddedRock)
{
  const bool is_plane = TypeParam::value == 2;
  check_jacobian<TypeParam::value>(
      {is_plane ? "Initial cracks/Segments = 0, 0.4, 1, 0.4"
                : "Initial cracks/Discs = 0.5, 0.4, 0.5,  0, 1, 0,  0.7",
       "Initial cracks/Friction coefficient = 0.6", "Initial cracks/Hydraulic aperture = 1e-4",
       "Initial cracks/Dilation angle = 5 deg", "Rock/Friction coefficient = 0.4",
       "Rock/Young modulus across bedding = 6e9",
       is_plane ? "Rock/Bedding normal = 1, 2" : "Rock/Bedding normal = 1, 2, 3"});
}

TYPED_TEST(ParallelJacobian, MatchesThemWithAGelItsCakeAndAnOpenHole)
{
  const bool is_plane = TypeParam::value == 2;
  check_jacobian<TypeParam::value>(
      {"Boundaries/Well = left", "Leak-off/Filter cake coefficient = 1e-5",
       "Fluid/Flow index = 0.6", "Injection/Well rate = 1e-3", "Injection/Wellbore storage = 1e-10",
       "Injection/Perforation friction = 1e12; 3e12",
       is_plane ? "Initial cracks/Segments = 0, 0.4, 1, 0.4"
                : "Initial cracks/Discs = 0.5, 0.4, 0.5,  0, 1, 0,  0.7",
       is_plane ? "Injection/Locations = 0.1, 0.4;  0.9, 0.4"
                : "Injection/Locations = 0.1, 0.4, 0.1;  0.9, 0.4, 0.9"});
}
} // namespace duofrac::test
