#include <duofrac/base/text.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ParallelBox, CellsOnTheCrackAreExactAndCentredInAnyBox)
{
  Random random;
  for (unsigned int sample = 0; sample < 12; ++sample) {
    const double scale = std::pow(10, random(-3, 2)), h = scale * random(0.5, 1);
    const Point<2> lower(-scale * random(40, 900), -scale * random(40, 900));
    const Point<2> upper(scale * random(40, 900), scale * random(40, 900));
    const auto text = [](const double x) { return to_text(x, 17); };
    const Parameters p =
        make_case(2, {"Domain/Lower corner = " + text(lower[0]) + ", " + text(lower[1]),
                      "Domain/Upper corner = " + text(upper[0]) + ", " + text(upper[1]),
                      "Domain/Finest cell size = " + text(h),
                      "Initial cracks/Segments = " + text(-3 * h) + ", 0, " + text(3 * h) + ", 0"});
    const GradedMesh<2> mesh(p, Point<2>());

    EXPECT_NEAR(mesh.node_volumes().l1_norm() / ((upper - lower)[0] * (upper - lower)[1]), 1, 1e-6);
    if (const Element<2> *element = mesh.locate(Point<2>(0.3 * h, 0)).element) {
      EXPECT_NEAR(element->cell->extent_in_direction(0) / h, 1, 0.02);
      EXPECT_NEAR(element->cell->extent_in_direction(1) / h, 1, 0.02);
      EXPECT_NEAR(element->cell->center()[1] / h, 0, 1e-8);
    }
  }
}
} // namespace duofrac::test
