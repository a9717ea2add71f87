#include "../support.h"

namespace duofrac::test
{
/// With values that coincide or nearly do, on top of a mean of any size.
TEST(PrincipalAxes, RebuildTheTensorIn3D)
{
  Random random;
  for (unsigned int sample = 0; sample < 2000; ++sample) {
    const Tensor<1, 3> n = random.point<3>();
    const SymmetricTensor<2, 3> t = sample % 2 * random() * symmetric_product(n, n) +
                                    std::pow(10, random(-17, 0)) * random.tensor<3>() +
                                    sample % 3 * random() * identity<3>();
    const PrincipalAxes<3> axes = principal_axes(t);
    SymmetricTensor<2, 3> rest = t, unit;
    for (const auto &[value, axis] : axes) {
      rest -= value * symmetric_product(axis, axis);
      unit += symmetric_product(axis, axis);
    }
    EXPECT_LT(rest.norm(), 1e-13 * t.norm());
    EXPECT_LT((unit - identity<3>()).norm(), 1e-13);
    EXPECT_GE(std::min(axes[0].first - axes[1].first, axes[1].first - axes[2].first),
              -1e-14 * t.norm());
  }
}
} // namespace duofrac::test
