#include <duofrac/material/no_tension_split.h>

#include "../support.h"

namespace duofrac::test
{
/// The nearest positive semi-definite strain in the energy norm, by projected gradient descent.
template <int dim>
SymmetricTensor<2, dim> project_by_descent(const SymmetricTensor<2, dim> &strain,
                                           const Elasticity<dim> &elasticity)
{
  const double step = 1 / (dim * std::abs(elasticity.lambda) + 2 * elasticity.mu);
  SymmetricTensor<2, dim> nearest;
  for (unsigned int iteration = 0; iteration < 600; ++iteration) {
    const auto trial = nearest - step * elasticity.stress(nearest - strain);
    nearest = 0;
    for (const auto &[value, axis] :
         dealii::eigenvectors(trial, dealii::SymmetricTensorEigenvectorMethod::jacobi))
      nearest += std::max(value, 0.) * symmetric_product(axis, axis);
  }
  return nearest;
}

template <typename Dimension>
using NoTensionSplitTest = InEachDimension<Dimension>;
TYPED_TEST_SUITE(NoTensionSplitTest, Dimensions, );

TYPED_TEST(NoTensionSplitTest, IsTheProjectionInTheEnergyNorm)
{
  constexpr int dim = TypeParam::value;
  Random random;
  for (unsigned int sample = 0; sample < 200; ++sample) {
    const auto elasticity = Elasticity<dim>::from_young(1, random(-0.3, 0.45));
    const auto strain = random.tensor<dim>() + random() * identity<dim>();
    const NoTensionSplit<dim> split(strain, elasticity);
    const auto positive = project_by_descent(strain, elasticity);
    EXPECT_LT((split.stress() - elasticity.stress(positive)).norm(), 1e-8);
    EXPECT_NEAR(split.positive_trace(), trace(positive), 1e-8);
    EXPECT_NEAR(split.energy(), elasticity.stress(positive) * positive / 2, 1e-8);
  }
}

TYPED_TEST(NoTensionSplitTest, DerivativesMatchFiniteDifferences)
{
  constexpr int dim = TypeParam::value;
  constexpr double step = 1e-7;
  Random random;
  for (unsigned int sample = 0; sample < 500; ++sample) {
    const auto elasticity = Elasticity<dim>::from_young(1, random(-0.3, 0.45));
    const auto strain = random.tensor<dim>() + random() * identity<dim>();
    const auto change = random.tensor<dim>();
    const NoTensionSplit<dim> split(strain, elasticity), ahead(strain + step * change, elasticity),
        behind(strain - step * change, elasticity);
    EXPECT_NEAR((ahead.energy() - behind.energy()) / (2 * step), split.stress() * change, 1e-6);
    EXPECT_NEAR((ahead.positive_trace() - behind.positive_trace()) / (2 * step),
                split.positive_trace_gradient() * change, 1e-6);
    EXPECT_LT(((ahead.stress() - behind.stress()) / (2 * step) - split.tangent() * change).norm(),
              1e-6);
  }
}

TYPED_TEST(NoTensionSplitTest, CopesWithEqualPrincipalStrains)
{
  constexpr int dim = TypeParam::value;
  const auto elasticity = Elasticity<dim>::from_young(1, 0.2);
  EXPECT_EQ(NoTensionSplit<dim>(-identity<dim>(), elasticity).tangent().norm(), 0);
  for (const double size : {0., 1.}) {
    const NoTensionSplit<dim> split(size * identity<dim>(), elasticity);
    EXPECT_LT((split.tangent() - elasticity.tangent()).norm(), 1e-14);
    EXPECT_NEAR(split.positive_trace(), size * dim, 1e-14);
  }
}
} // namespace duofrac::test
