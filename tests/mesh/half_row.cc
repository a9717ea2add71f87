#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelHalfRow = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelHalfRow, Dimensions, );

TYPED_TEST(ParallelHalfRow, FillsTheBoxAndHoldsLinearFields)
{
  constexpr int dim = TypeParam::value;
  for (const parameters::Face face : {2, 3}) {
    const char *const cracks[2][2] = {
        {"Initial cracks/Segments = 0, 0, 0.2, 0", "Initial cracks/Segments = 0, 1, 0.2, 1"},
        {"Initial cracks/Discs = 0, 0, 0,  0, 1, 0,  0.2",
         "Initial cracks/Discs = 0, 1, 0,  0, 1, 0,  0.2"}};
    const Parameters p =
        make_case(dim, {"Domain/Finest cell size = 0.03", cracks[dim - 2][face % 2]});
    Mesh<dim> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks, face);
    refine_around<dim>(mesh, {to_point<dim>(p.initial_cracks.pieces[0].centre)}, p.domain);
    EXPECT_NEAR(mesh.node_volumes().l1_norm(), 1, 1e-12);

    for (const Element<dim> &element : mesh.elements())
      if (element.is_finest && element.cell->center()[0] < 0.1) {
        EXPECT_NEAR(element.shape->edges[1][1], element.cell->at_boundary(face) ? 0.015 : 0.03,
                    1e-12);
      }

    const auto linear = [](const Point<dim> &x, unsigned int = 0) {
      return x[0] + 3 * x[1] - x[dim - 1];
    };
    Vector field(mesh.layout());
    interpolate(mesh, linear, field);
    EXPECT_LT(max_error(mesh, field, linear), 1e-12);
  }
}
} // namespace duofrac::test
