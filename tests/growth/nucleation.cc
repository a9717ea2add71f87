#include <duofrac/measures/crack_measures.h>
#include <duofrac/physics/fracture_problem.h>

#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelNucleation = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelNucleation, Dimensions, );

/// The box is pulled to its strength at t = 1, and is weakest in its middle.
TYPED_TEST(ParallelNucleation, StepThatIsNotKeptLeavesNoCrack)
{
  constexpr int dim = TypeParam::value;
  const Parameters p = make_case(dim, {"Boundaries/Displacement x = left: 0; right: 5e-4 * t",
                                       "Rock/Poisson ratio = 0", "Domain/Finest cell size = 0.125",
                                       "Rock/Tensile strength = if(abs(x - 0.5) < 0.2, 5e6, 9e6)"});
  Stopwatch stopwatch;
  FractureProblem<dim> problem(p, MPI_COMM_WORLD, stopwatch);
  const auto area = [&](const State<dim> &state) {
    return CrackMeasures<dim>(problem.medium(), state).area;
  };
  problem.solve_step(1.02);
  EXPECT_NEAR(area(problem.iterate()), 1, 0.05);

  problem.advance_to(0.98);
  EXPECT_EQ(area(problem.state()), 0);
  EXPECT_EQ(problem.state().phase_field.mean_value(), 1);

  problem.advance_to(1.02);
  EXPECT_NEAR(area(problem.state()), 1, 0.05);
  EXPECT_EQ(problem.state().ridge.n_cracks(), 1);
}
} // namespace duofrac::test
