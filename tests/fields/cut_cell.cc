#include <duofrac/fields/cut_cell.h>

#include "../two_cracks.h"

namespace duofrac::test
{
namespace
{
/// Stretches the box evenly, so that both cracks open, and calls check(cell) where they share one.
template <typename Check>
void in_shared_cells(TwoCracks &box, const Check &check)
{
  interpolate(
      box.mesh, [](const Point<2> &x, const unsigned int d) { return 1e-4 * x[d]; },
      box.state.solution.block(block::displacement));
  unsigned int n_shared = 0;
  for (const Element<2> &element : box.mesh.elements())
    if (const auto &facets = box.state.ridge.on(element);
        facets.size() == 2 && facets[0].is_precut && facets[1].is_precut) {
      check(CellFields<2>(box.medium, box.state, element));
      ++n_shared;
    }
  EXPECT_GT(MPI::sum(n_shared, MPI_COMM_WORLD), 0U);
}
} // namespace

TEST(ParallelCutCell, CracksSideBySideOpenAsOne)
{
  TwoCracks box({{0.4, 0.4}}, 0.2);
  in_shared_cells(box, [](const CellFields<2> &cell) {
    const CutCell<2> cut(cell);
    EXPECT_FALSE(cut.is_junction());
    for (unsigned int q = 0; q < 4; ++q)
      EXPECT_NEAR(cut.response(q).content, cut.response_alone(0, q).content, 1e-8);
  });
}

TEST(ParallelCutCell, OpenJunctionBearsNoStressAndHoldsItsDilatation)
{
  TwoCracks box({{0.4, 1.5}}, 0);
  in_shared_cells(box, [](const CellFields<2> &cell) {
    const CutCell<2> cut(cell);
    EXPECT_TRUE(cut.is_junction());
    for (unsigned int q = 0; q < 4; ++q) {
      const SymmetricTensor<2, 2> intact = cell.elasticity.stress(cell.strain(q));
      EXPECT_LT((intact - cut.response(q).stress_relief).norm(), 1e-3 * intact.norm());
      EXPECT_NEAR(cut.response(q).content, 2e-4, 2e-7);
    }
  });
}
} // namespace duofrac::test
