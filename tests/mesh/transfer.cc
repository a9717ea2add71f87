#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelTransfer = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelTransfer, Dimensions, );

/// The integrals of f against each element's shape functions.
template <int dim, typename Function>
CellAmounts<dim> amounts_of(const Mesh<dim> &mesh, const Function &f)
{
  CellAmounts<dim> amounts(mesh.elements().size());
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        amounts[element.index][i] +=
            f(element.gauss_point(q)) * element.shape->weights[q] * element.shape->values[q][i];
  return amounts;
}

TYPED_TEST(ParallelTransfer, KeepsLinearFieldsAndAllAmountsAsTheFineZoneWanders)
{
  constexpr int dim = TypeParam::value;
  const Parameters p = make_case(dim, {"Domain/Finest cell size = 0.03"});
  GradedMesh<dim> mesh(p);
  const auto linear = [](const Point<dim> &x) { return 1 + 2 * x[0] - 3 * x[dim - 1]; };
  Vector field(mesh.layout());
  interpolate(
      mesh, [&](const Point<dim> &x, unsigned int) { return linear(x); }, field);
  CellAmounts<dim> smooth = amounts_of(mesh, linear);
  CellAmounts<dim> rough = amounts_of(mesh, [](const auto &x) { return std::sin(90 * x.norm()); });
  const auto total = [&] { return mesh.nodal_sums(rough).mean_value() * mesh.layout()->size(); };
  const double first_total = total();

  Random random;
  for (unsigned int move = 0; move < 4; ++move) {
    refine_around<dim>(mesh, {random.point<dim>()}, p.domain, {{&field}, {&smooth, &rough}, {}});
    EXPECT_LT(max_error(mesh, field, linear), 1e-12);
    EXPECT_NEAR(total(), first_total, 1e-13);
    Vector difference = mesh.nodal_sums(smooth);
    difference -= mesh.nodal_sums(amounts_of(mesh, linear));
    EXPECT_LT(difference.l1_norm(), 1e-7);
  }
}

TEST(ParallelRefinement, CoarsensWhatTheSeedsHaveLeft)
{
  const Parameters p = make_case(2, {"Domain/Finest cell size = 0.002"});
  GradedMesh<2> mesh(p);
  const auto n_coarse = mesh.triangulation().n_cells(0);
  EXPECT_GT(mesh.triangulation().n_global_active_cells(), n_coarse + 50);
  for (unsigned int round = 0; round < 8; ++round)
    refine_around<2>(mesh, {}, p.domain);
  EXPECT_LE(mesh.triangulation().n_global_active_cells(), n_coarse + 12);
}
} // namespace duofrac::test
