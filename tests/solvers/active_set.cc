#include <duofrac/fields/weak_forms.h>
#include <duofrac/solvers/obstacle_problem.h>

#include "../support.h"

namespace duofrac::test
{
/// A membrane pressed onto the plane u = 0 by a load of 1, and lifted at its edge. It lies on the
/// plane within a circle.
double solve_radial_obstacle(const double h)
{
  constexpr double contact_radius = 0.3;
  const auto exact = [&](const Point<2> &x) {
    const double r = std::max(x.distance(Point<2>(0.5, 0.5)), contact_radius);
    return (r * r - contact_radius * contact_radius) / 4 -
           contact_radius * contact_radius / 2 * std::log(r / contact_radius);
  };
  const Parameters p = make_case(2, {"Domain/Finest cell size = " + std::to_string(h),
                                     "Domain/Largest cell size = " + std::to_string(2 * h)});
  Mesh<2> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks);
  std::vector<Point<2>> diagonal; // hanging nodes on both sides of the free boundary
  for (int i = 0; i <= 200; ++i)
    diagonal.emplace_back(i / 200., i / 200.);
  refine_around(mesh, diagonal, p.domain);
  EXPECT_GT(MPI::sum(mesh.hanging_nodes().size(), MPI_COMM_WORLD), 20U);

  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix matrix(graph, {1});
  for (const Element<2> &element : mesh.elements()) {
    CellMatrix<2> cell;
    for (unsigned int q = 0; q < 4; ++q)
      weak_form::add_diffusion<2>(element.shape->gradients[q], element.shape->weights[q], cell);
    cell.add_to(matrix, 0, 0, element);
  }
  BlockVector u = make_block_vector({mesh.layout()}), load = u;
  load.block(0).equ(-1, mesh.node_volumes());

  Bounds bounds(u);
  bounds.lower = 0;
  for (unsigned int i = 0; i < mesh.node_positions().size(); ++i)
    if (const Point<2> &x = mesh.node_positions()[i]; x[0] * x[1] * (1 - x[0]) * (1 - x[1]) < 1e-12)
      bounds.prescribe(0, i, exact(x));
  for (const unsigned int node : mesh.hanging_nodes())
    bounds.prescribe(0, node, 0);
  solve_obstacle_problem(matrix, load, bounds, 1e-10, u);
  return max_error(mesh, u.block(0), exact);
}

TEST(ParallelActiveSet, ObstacleProblemWithHangingNodesConvergesAtSecondOrder)
{
  const double coarse = solve_radial_obstacle(1. / 32), fine = solve_radial_obstacle(1. / 128);
  EXPECT_LT(fine, 5e-5);
  EXPECT_GT(std::log(coarse / fine) / std::log(4), 1.7);
}

/// x >= 0, M x + 1 >= 0 with a P-matrix that sends the plain method round three sets for ever.
TEST(ActiveSet, LeavesACycle)
{
  const Tensor<2, 3> matrix({{1, 0, 2}, {2, 1, 0}, {0, 2, 1}});
  BlockVector x = make_block_vector({std::make_shared<MPI::Partitioner>(3)}), residual = x;
  Bounds bounds(x);
  bounds.lower = 0;
  x[0] = 1;
  ActiveSet active_set(bounds, x);

  unsigned int iterations = 0;
  do {
    Tensor<2, 3> reduced = matrix;
    Tensor<1, 3> right_hand_side({-1, -1, -1});
    for (unsigned int i = 0; i < 3; ++i)
      if (active_set.is_pinned(0, i)) {
        reduced[i] = 0;
        reduced[i][i] = 1;
        right_hand_side[i] = 0;
      }
    const Tensor<1, 3> solution = invert(reduced) * right_hand_side;
    for (unsigned int i = 0; i < 3; ++i) {
      x[i] = solution[i];
      residual[i] = matrix[i] * solution + 1;
    }
  } while (active_set.update(x, residual) > 0 && ++iterations < 100);

  EXPECT_GT(iterations, 5U) << "the example no longer cycles";
  EXPECT_LT(iterations, 20U);
  EXPECT_LT(x.linfty_norm(), 1e-14);
}
} // namespace duofrac::test
