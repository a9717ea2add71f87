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
} // namespace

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
} // namespace duofrac::test
