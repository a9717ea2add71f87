#include <duofrac/crack/marching.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ParallelWay, MergesWithAnOpenCrackInTheNextRow)
{
  const Parameters p = make_case(2, {"Domain/Largest cell size = 0.0625"});
  const UniformMesh<2> mesh(p);
  const auto count_beside = [&](const bool is_open) {
    Ridge<2> ridge(mesh);
    for (const Element<2> &element : mesh.elements()) {
      const double x = element.cell->center()[0];
      const unsigned int crack = x > 0.5 ? 0 : 1;
      auto facet = cut_by_plane<2>(mesh, {}, element, crack,
                                   {Point<2>(0, 0.53 + 0.06 * crack), Point<2>(0, 1)});
      if (facet && std::abs(x - 0.45) > 0.05) {
        facet->is_fixed = true;
        facet->has_parted = is_open;
        ridge.on(element).push_back(*facet);
      }
    }
    ridge.colours = {0, 1};
    const CrackSet second{false, true};
    lay_ways<2>(
        mesh, {}, second, 9,
        [](const Element<2> &, const Plane<2> &plane, unsigned, unsigned) { return plane; }, ridge);
    unsigned int n = 0;
    for (const Element<2> &element : mesh.elements())
      n += ridge.find(element, second) != nullptr && element.cell->center()[0] > 0.625 ? 1 : 0;
    return MPI::sum(n, MPI_COMM_WORLD);
  };
  EXPECT_GT(count_beside(false), 3);
  EXPECT_EQ(count_beside(true), 0);
}

TEST(ParallelWay, AnyLevelsOfBothSignsGiveAFacetWithAnArea)
{
  const UniformMesh<2> mesh(make_case(2, {"Domain/Largest cell size = 0.0625"}));
  for (const PerCorner<2> &levels :
       {PerCorner<2>{{1, -1, -1, 1}}, PerCorner<2>{{-1e-3, 1, 1, 1e-3}},
        PerCorner<2>{{1e-3, 1, -1e-3, 5}}})
    for (const Element<2> &element : mesh.elements())
      EXPECT_GT(sum(Facet<2>::cut(element, 0, levels, {}).value_or(Facet<2>{}).areas), 0);
}
} // namespace duofrac::test
