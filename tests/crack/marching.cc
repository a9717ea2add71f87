#include <duofrac/crack/marching.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ParallelWay, EndsAtAnOpenCrackWhateverTheAngle)
{
  const Parameters p = make_case(2, {"Domain/Largest cell size = 0.0625"});
  const UniformMesh<2> mesh(p);
  const auto count_beyond = [&](const double angle, const bool is_open) {
    const std::array<Plane<2>, 2> planes{
        {{Point<2>(0.5, 0.53), Point<2>(std::sin(angle), -std::cos(angle))},
         {Point<2>(0, 0.53), Point<2>(0, 1)}}};
    Ridge<2> ridge(mesh);
    for (const Element<2> &element : mesh.elements())
      for (const unsigned int crack : {0, 1})
        if (auto facet = cut_by_plane<2>(mesh, {}, element, crack, planes[crack]);
            facet && (crack == 0 || element.cell->center()[0] < 0.1)) {
          facet->is_fixed = true;
          facet->has_parted = is_open;
          ridge.on(element).push_back(*facet);
        }
    ridge.colours = {0, 1};
    const CrackSet second{false, true};
    lay_ways<2>(
        mesh, {}, second, 14,
        [](const Element<2> &, const Plane<2> &plane, unsigned, unsigned) { return plane; }, ridge);
    unsigned int n = 0;
    for (const Element<2> &element : mesh.elements())
      n += ridge.find(element, second) != nullptr && element.cell->center()[0] > 0.6 ? 1 : 0;
    return MPI::sum(n, MPI_COMM_WORLD);
  };
  for (const double angle : {0.2, 0.7, 1.5, 2.5}) {
    EXPECT_GT(count_beyond(angle, false), 3);
    EXPECT_EQ(count_beyond(angle, true), 0);
  }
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
