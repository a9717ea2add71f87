#include <duofrac/base/text.h>
#include <duofrac/mesh/turning.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
Parameters make_octant(const Point<3> &corner)
{
  return make_case(3, {"Domain/Finest cell size = 0.002",
                       "Initial cracks/Discs = " + to_text(corner[0]) + ", " + to_text(corner[1]) +
                           ", " + to_text(corner[2]) + ",  0, 1, 0,  0.01"});
}
} // namespace

TEST(ParallelTurning, KeepsTheBoxAndBringsTheCrackToTheMiddleOfTheCurve)
{
  for (unsigned int k = 0; k < n_corners<3>; ++k) {
    const Point<3> corner = dealii::GeometryInfo<3>::unit_cell_vertex(k);
    const Parameters p = make_octant(corner);
    Mesh<3> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks, corner[1] == 0 ? 2 : 3);
    mesh.turn_cells(axes_to_reverse(p.domain, p.initial_cracks));
    refine_around<3>(mesh, {corner, corner + 0.02 * (Point<3>(0.5, 0.5, 0.5) - corner)}, p.domain);
    EXPECT_NEAR(mesh.node_volumes().l1_norm(), 1, 1e-12);

    for (const Element<3> &element : mesh.elements())
      for (const auto &face : element.cell->face_iterators())
        if (face->at_boundary()) {
          EXPECT_NEAR(face->center()[face->boundary_id() / 2], face->boundary_id() % 2, 1e-12);
        }
    if (const Element<3> *element = mesh.locate(corner).element) {
      EXPECT_NEAR(std::abs(element->shape->edges[1][1]), 0.001, 1e-12);
      EXPECT_LT(std::min(element->cell->vertex(3).distance(corner),
                         element->cell->vertex(4).distance(corner)),
                1e-12);
    }
  }
}

TEST(Turning, LeavesOtherMeshesAsTheyAre)
{
  for (const Parameters &p : {make_octant({0, 0, 0.5}), make_case(3),
                              make_case(2, {"Initial cracks/Segments = 0, 0, 0.2, 0"})})
    EXPECT_EQ(axes_to_reverse(p.domain, p.initial_cracks), 0U);
}
} // namespace duofrac::test
