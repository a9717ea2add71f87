#include <duofrac/fields/weak_forms.h>
#include <duofrac/material/elasticity.h>
#include <duofrac/solvers/krylov_solver.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
/// A plate on springs, with the given stiffness in the cells around its centre.
void assemble_plate(const Mesh<2> &mesh, const double core_stiffness, BlockMatrix &matrix)
{
  matrix.reset();
  for (const Element<2> &element : mesh.elements()) {
    const bool is_core = element.cell->center().distance({0.5, 0.5}) < mesh.finest_cell_size();
    const double stiffness = is_core ? core_stiffness : 1;
    CellMatrix<2, 2, 2> cell;
    for (unsigned int q = 0; q < 4; ++q)
      weak_form::add_stiffness(*element.shape, q, Elasticity<2>{stiffness, stiffness}.tangent(),
                               cell);
    cell.add_to(matrix, 0, 0, element);
  }
  BlockVector springs = make_block_vector({mesh.layout(2)});
  matrix.get_diagonal(springs);
  springs *= 0.01;
  matrix.add_to_diagonal(springs);
}

/// Solves for a given field in a block that is held at x = 0, and returns the iterations.
template <int dim>
unsigned int solve_held_block(const double h)
{
  const Parameters p = make_case(dim, {"Domain/Finest cell size = " + std::to_string(h / 2),
                                       "Domain/Largest cell size = " + std::to_string(h)});
  const GradedMesh<dim> mesh(p);
  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix intact(graph, {dim});
  for (const Element<dim> &element : mesh.elements()) {
    CellMatrix<dim, dim, dim> cell;
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      weak_form::add_stiffness(*element.shape, q, Elasticity<dim>{1e10, 1e10}.tangent(), cell);
    cell.add_to(intact, 0, 0, element);
  }
  const BlockMatrix matrix = BlockMatrix::on_top_of(intact);

  const BlockVector zero = make_block_vector({mesh.layout(dim)});
  BlockVector mask = zero, exact = zero, load = zero, x = zero;
  for (const unsigned int node : mesh.hanging_nodes())
    std::fill_n(mask.block(0).begin() + dim * node, dim, 1);
  for_each_owned(mask, [&](unsigned int, const unsigned int i) {
    const Point<dim> &at = mesh.node_positions()[i / dim];
    if (at[0] == 0)
      mask.block(0).local_element(i) = 1;
    if (mask.block(0).local_element(i) == 0)
      exact.block(0).local_element(i) = at[0] * std::cos(5 * at[i % dim]);
  });
  matrix.vmult(load, exact);
  const unsigned int iterations = KrylovSolver(make_block_multigrid(mesh.node_positions()), {1})
                                      .solve({matrix, zero, mask}, load, 1e-4, x);
  x -= exact;
  EXPECT_LT(x.l2_norm(), 1e-3 * exact.l2_norm()) << h;
  return iterations;
}
} // namespace

/// Without its coarse levels, the solver would need four and two times as many.
TEST(ParallelKrylovSolver, NeedsHardlyMoreIterationsOnAFinerMesh)
{
  EXPECT_LE(solve_held_block<2>(1. / 128), 1.5 * solve_held_block<2>(1. / 32));
  EXPECT_LE(solve_held_block<3>(1. / 16), 1.5 * solve_held_block<3>(1. / 8));
}

TEST(ParallelKrylovSolver, IsNotMisledByThePreconditionerOfASofterMatrix)
{
  const Parameters p =
      make_case(2, {"Domain/Finest cell size = 0.03125", "Domain/Largest cell size = 0.03125"});
  Mesh<2> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks);
  refine_around(mesh, {}, p.domain);
  ASSERT_EQ(mesh.triangulation().n_global_active_cells(), 32U * 32U);

  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix matrix(graph, {2});
  const BlockVector zero = make_block_vector({mesh.layout(2)});
  BlockVector exact = zero, load = zero, x = zero;
  Random random;
  for (double &value : exact.block(0))
    value = random();

  for (const double softness : {1e-1, 1e-2, 1e-4, 1e-8}) {
    KrylovSolver solver(make_block_multigrid(mesh.node_positions()), {1});
    for (const double core_stiffness : {softness, 1.}) {
      assemble_plate(mesh, core_stiffness, matrix);
      matrix.vmult(load, exact);
      solver.solve({matrix, zero, zero}, load, 1e-2, x);
      x -= exact;
      EXPECT_LT(x.l2_norm(), 0.1 * exact.l2_norm()) << softness;
    }
  }
}

TEST(ParallelKrylovSolver, MultigridHoldsASliverThatHasOnlyFacesAroundIt)
{
  const Parameters p =
      make_case(2, {"Domain/Finest cell size = 0.03125", "Domain/Largest cell size = 0.03125"});
  const UniformMesh<2> mesh(p);
  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix matrix(graph, {2});
  for (const Element<2> &element : mesh.elements()) {
    CellMatrix<2, 2, 2> cell;
    for (unsigned int q = 0; q < 4; ++q)
      weak_form::add_stiffness(*element.shape, q, Elasticity<2>{0.7e10, 1.1e10}.tangent(), cell);
    cell.add_to(matrix, 0, 0, element);
  }
  std::vector<int> sides(graph.n_rows());
  for (const Element<2> &element : mesh.elements())
    for (unsigned int i = 0; i < 4; ++i)
      if (const double distance = element.cell->vertex(i).distance({0.25, 0.25}); distance < 0.05)
        sides[element.nodes[i]] = distance < 0.01 ? side_of_slivers : -1;

  const BlockVector zero = make_block_vector({mesh.layout(2)});
  BlockVector mask = zero, exact = zero, load = zero, x = zero;
  Random random;
  for_each_owned(mask, [&](unsigned int, const unsigned int i) {
    const bool is_held = mesh.node_positions()[i / 2][0] == 1;
    (is_held ? mask : exact).block(0).local_element(i) = random(0.5, 1);
  });
  matrix.vmult(load, exact);
  const auto multigrid = make_block_multigrid<2>(mesh.node_positions(), [&] { return sides; });
  multigrid->update({matrix, zero, mask}, true);
  multigrid->vmult(x, load);
  EXPECT_NEAR(x.l2_norm() / exact.l2_norm(), 1, 0.5);
}

/// A - s (A e)(A e)' / (e' A e) maps e to (1 - s) A e, and so is indefinite for s > 1.
TEST(ParallelKrylovSolver, SolvesWithAFeedbackAndSeesWhetherItIsStable)
{
  const Parameters p = make_case(2, {"Domain/Largest cell size = 0.0625"});
  const UniformMesh<2> mesh(p);
  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix matrix(graph, {2});
  assemble_plate(mesh, 1, matrix);
  const BlockVector zero = make_block_vector({mesh.layout(2)});
  BlockVector mode = zero, force = zero, x = zero;
  Random random;
  for (double &value : mode.block(0))
    value = random();
  matrix.vmult(force, mode);

  for (const double strength : {0.5, 0.9, 1.5}) {
    const auto add_feedback = [&](const BlockVector &source, BlockVector &result) {
      result.add(-strength * (force * source) / (force * mode), force);
    };
    const auto attempt =
        KrylovSolver(make_factorization(), {1})
            .solve_with_feedback({matrix, zero, zero}, add_feedback, force, 1e-8, x);
    EXPECT_TRUE(attempt.has_converged);
    EXPECT_NEAR(attempt.least_eigenvalue, 1 - strength, 1e-6);
    x.sadd(1 - strength, -1, mode);
    EXPECT_LT(x.l2_norm(), 1e-6 * mode.l2_norm());
  }
}
} // namespace duofrac::test
