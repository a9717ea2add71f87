#include <duofrac/base/text.h>
#include <duofrac/crack/colouring.h>
#include <duofrac/crack/typed_cracks.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
/// Cracks in the unit box, with 32 cells along a side.
template <int dim>
struct TypedBox
{
  explicit TypedBox(const std::string &cracks)
      : p(make_case(
            dim, {"Domain/Finest cell size = 0.03125", "Domain/Largest cell size = 0.03125",
                  (dim == 2 ? "Initial cracks/Segments = " : "Initial cracks/Discs = ") + cracks})),
        mesh(p),
        ridge(mesh)
  {
    ridge.colours.resize(p.initial_cracks.pieces.size());
    const TypedCracks<dim> typed(p.initial_cracks, p.domain, mesh, mirrors, 0.2);
    for (const auto &cut : typed.find_cuts(CrackSet(ridge.n_cracks(), true))) {
      area += cut.facet.broken * cut.facet.area();
      farthest_beyond_tip = std::max(farthest_beyond_tip, greatest(cut.beyond_tip));
      if (cut.facet.is_fixed)
        ridge.on(*cut.element).push_back(cut.facet);
    }
    area = MPI::sum(area, MPI_COMM_WORLD);
    farthest_beyond_tip = MPI::max(farthest_beyond_tip, MPI_COMM_WORLD);
  }

  const Parameters p;
  const UniformMesh<dim> mesh;
  const Mirrors mirrors;
  Ridge<dim> ridge;
  double area = 0, farthest_beyond_tip = -1;
};

std::string segment(const Point<2> &start, const Point<2> &end)
{
  return parameters::to_text({start[0], start[1], end[0], end[1]});
}
} // namespace

TEST(ParallelTypedCracks, AreAsLongAsTypedHoweverManyShareACell)
{
  Random random;
  for (unsigned int n_arms = 1; n_arms <= 8; ++n_arms) {
    const Point<2> centre(random(0.45, 0.55), random(0.45, 0.55));
    std::vector<std::string> arms;
    double length = 0;
    for (unsigned int k = 0; k < n_arms; ++k) {
      const double angle = 2 * M_PI * (k + random(0, 0.3)) / n_arms, reach = random(0.2, 0.3);
      arms.push_back(segment(centre, centre + reach * Point<2>(std::cos(angle), std::sin(angle))));
      length += reach;
    }
    EXPECT_NEAR(TypedBox<2>(join(arms, ";")).area / length, 1, 0.02) << n_arms;
  }
}

TEST(ParallelTypedCracks, DiscHasItsArea)
{
  EXPECT_NEAR(TypedBox<3>("0.5, 0.5, 0.5,  1, 2, 4,  0.25").area / (M_PI / 16), 1, 0.01);
}

TEST(ParallelTypedCracks, EndOnTheBoundaryIsNoTip)
{
  EXPECT_LT(TypedBox<2>("0, 0.3, 1, 0.6").farthest_beyond_tip, -0.5);
  EXPECT_GT(TypedBox<2>("0, 0.3, 0.7, 0.6").farthest_beyond_tip, 0.1);
}

TEST(ParallelTypedCracks, ThoseWithinACellOfEachOtherShareTheirJumps)
{
  Random random;
  for (unsigned int sample = 0; sample < 8; ++sample) {
    const Tensor<1, 2> along = random.direction<2>();
    const Point<2> first(0.5, 0.5), second = first + random(0.002, 0.03) * tangents_of(along)[0];
    const TypedBox<2> box(segment(first - 0.3 * along, first + 0.3 * along) + ";" +
                          segment(second - 0.3 * along, second + 0.3 * along));
    for (const Element<2> &element : box.mesh.elements())
      if (const auto &facets = box.ridge.on(element);
          !facets.empty() && element.cell->center().distance(first) < 0.25) {
        ASSERT_EQ(facets.size(), 2);
        EXPECT_TRUE(facets[0].runs_beside(facets[1]));
      }
  }
}

TEST(ParallelColouring, OnlyNeighboursDifferAndEachTakesItsFieldAlong)
{
  const TypedBox<2> box("0.1, 0.2, 0.5, 0.2;  0.1, 0.3, 0.4, 0.3;  0.6, 0.8, 0.8, 0.8");
  const Colouring<2> colouring(box.mesh, box.ridge, 0.08);
  const std::vector<unsigned int> colours = colouring.choose(0);
  EXPECT_EQ(colours, (std::vector{0U, 1U, 0U}));
  EXPECT_EQ(colouring.choose(1), (std::vector{0U, 1U, 2U}));

  BlockVector field = make_block_vector({box.mesh.layout()});
  field = 0.5;
  const BlockVector moved = colouring.recolour(field, colours, 1);
  moved.update_ghost_values();
  for (const Element<2> &element : box.mesh.elements())
    for (const Facet<2> &facet : box.ridge.on(element)) {
      EXPECT_EQ(mean(element.values(moved.block(colours[facet.crack]))), 0.5);
      if (facet.crack == 2) {
        EXPECT_EQ(mean(element.values(moved.block(1))), 1);
      }
    }
}
} // namespace duofrac::test
