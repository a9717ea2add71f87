#include <duofrac/fields/weak_forms.h>
#include <duofrac/solvers/conjugate_gradients.h>

#include "../support.h"

namespace duofrac::test
{
/// Fast diffusion across a tilted strip, for which the diagonal needs many hundred iterations.
TEST(ParallelSymmetricSolver, FindsAGivenFieldOnAStripWithFactorsAndWithout)
{
  const UniformMesh<2> mesh(
      make_case(2, {"Domain/Finest cell size = 0.015625", "Domain/Largest cell size = 0.015625"}));
  const Tensor<1, 2> normal({-0.6, 0.8});
  const NodeGraph graph = make_node_graph(mesh);
  BlockMatrix matrix(graph, {1});
  for (const Element<2> &element : mesh.elements()) {
    if (std::abs(element.cell->center() * normal) > 0.07)
      continue;
    const Shape<2> &shape = *element.shape;
    CellMatrix<2> cell;
    for (unsigned int q = 0; q < n_corners<2>; ++q) {
      weak_form::add_mass(shape, q, 1, cell);
      weak_form::add_diffusion<2>(shape.gradients[q],
                                  shape.weights[q] * symmetric_product(normal, normal), cell);
    }
    cell.add_to(matrix, 0, 0, element);
  }

  BlockVector mask = make_block_vector({mesh.layout()}), exact = mask, load = mask;
  matrix.get_diagonal(mask);
  Random random;
  for_each_owned(mask, [&](unsigned int, const unsigned int i) {
    double &is_held = mask.block(0).local_element(i);
    is_held = is_held == 0 ? 1 : 0;
    exact.block(0).local_element(i) = (1 - is_held) * random();
  });
  matrix.vmult(load, exact);
  for (const bool is_strip : {false, true}) {
    SymmetricSolver solver(matrix.block(0, 0), mask.block(0), is_strip);
    for (unsigned int repeat = 0; repeat < 2; ++repeat) {
      Vector x = solver.solve(load.block(0), 1e-11);
      x -= exact.block(0);
      EXPECT_LT(x.linfty_norm(), 1e-6) << is_strip;
    }
  }
}
} // namespace duofrac::test
