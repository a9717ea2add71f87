#include <duofrac/solid/slivers.h>

#include "../two_cracks.h"

namespace duofrac::test
{
namespace
{
/// The size of the springs' forces, if each node moves by `motion(x)` along both axes.
template <typename Motion>
double force_of_springs(const TwoCracks &box, const Motion &motion)
{
  Vector displacement(box.mesh.layout(2)), force(displacement);
  interpolate(
      box.mesh, [&](const Point<2> &x, unsigned int) { return motion(x); }, displacement);
  Slivers<2>(box.medium, box.state).add_residual(displacement, force);
  force.compress(dealii::VectorOperation::add);
  return force.l2_norm();
}

double ripple(const Point<2> &x)
{
  return std::sin(40 * x[0]);
}
} // namespace

TEST(ParallelSlivers, ResistBendingButNeitherOpeningNorSlip)
{
  for (const double angle : {0., 0.3, 0.7}) {
    const TwoCracks box({{angle, angle}}, 1.5);
    const auto side_of_first = [&](const Point<2> &x) {
      return (x - Point<2>(0.5, 0.5)) * TwoCracks::normal(angle) > 0 ? 1 : 0;
    };
    const double bent = force_of_springs(box, ripple);
    EXPECT_GT(bent, 0) << angle;
    EXPECT_LT(force_of_springs(box, side_of_first), 1e-12 * bent) << angle;
  }
}

TEST(ParallelSlivers, ThickRockIsNone)
{
  EXPECT_EQ(force_of_springs(TwoCracks({{0.3, 0.3}}, 6), ripple), 0);
}
} // namespace duofrac::test
