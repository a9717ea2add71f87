#include <duofrac/crack/footprints.h>

#include "../support.h"

namespace duofrac::test
{
/// Half of an ellipse with the half-axes 0.9 and 0.3, which stands on the mirror x = 0.
TEST(ParallelFootprints, PointAlongTheNormalOfAnEllipse)
{
  const UniformMesh<3> mesh(
      make_case(3, {"Domain/Upper corner = 1, 1, 0.125", "Domain/Finest cell size = 0.03125",
                    "Domain/Largest cell size = 0.03125"}));
  Ridge<3> ridge(mesh);
  ridge.colours = {0};
  for (const Element<3> &element : mesh.elements())
    if (auto facet = cut_by_plane<3>(mesh, {}, element, 0, {{0, 0, 0.05}, Point<3>(0, 0, 1)})) {
      const Point<3> &x = facet->plane.point;
      facet->is_fixed = std::hypot(x[0] / 0.9, (x[1] - 0.5) / 0.3) < 1;
      ridge.on(element).push_back(*facet);
    }
  const Footprints<3> footprints(mesh, {{0, 0.}}, ridge);
  Random random;
  for (unsigned int sample = 0; sample < 20; ++sample) {
    const double angle = random(-1.5, 1.5), c = std::cos(angle), s = std::sin(angle);
    const Tensor<1, 3> found = footprints.outward(0, {0.9 * c, 0.5 + 0.3 * s, 0.05});
    const Point<3> normal(c / 0.9, s / 0.3, 0);
    EXPECT_GT(found * normal / (found.norm() * normal.norm()), 0.999);
  }
}
} // namespace duofrac::test
