#include <duofrac/base/errors.h>
#include <duofrac/physics/fracture_problem.h>

#include "../support.h"

// Uses the names that doc/installation.md promises, and no others. If this file must change, so
// must the programs of users.

namespace duofrac::test
{
TEST(ParallelLibraryInterface, TakesAStepAndShowsItsFields)
{
  const Parameters parameters =
      make_case(2, {"Initial cracks/Segments = 0.3, 0.5, 0.7, 0.5",
                    "Injection/Locations = 0.5, 0.5", "Injection/Rates = 1e-6"});

  Stopwatch stopwatch;
  FractureProblem<2> problem(parameters, MPI_COMM_WORLD, stopwatch);
  problem.advance_to(0.5);
  const State<2> &state = problem.state();
  const std::vector<Point<2>> &nodes = problem.medium().mesh.node_positions();
  double uplift = 0;
  for (unsigned int i = 0; i < nodes.size(); ++i)
    if (state.phase_field.block(0).local_element(i) < 0.5)
      uplift = std::max(uplift, state.solution.block(block::displacement).local_element(2 * i + 1));

  EXPECT_EQ(state.time, 0.5);
  EXPECT_NEAR(state.budget.injected, 0.5e-6, 1e-15);
  EXPECT_EQ(state.budget.leaked + state.budget.vented, 0);
  EXPECT_GT(state.solution.block(block::crack_pressure).linfty_norm(), 0);
  EXPECT_GT(MPI::max(uplift, MPI_COMM_WORLD), 0);
}
} // namespace duofrac::test
