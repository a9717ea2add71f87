#include <duofrac/fields/cell_matrix.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
/// The same on any partition.
template <int dim>
CellMatrix<dim, 1, dim> irregular_matrix(const Element<dim> &element, const double seed)
{
  CellMatrix<dim, 1, dim> matrix;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      for (unsigned int d = 0; d < dim; ++d)
        matrix(i, j, 0, d) = std::sin(seed + i + 9 * j + 80 * d * element.cell->center().norm());
  return matrix;
}

template <int dim>
void apply_on_cell(const Element<dim> &element, const CellMatrix<dim, 1, dim> &matrix,
                   const Vector &x, Vector &result)
{
  const auto values = element.vector_values(x);
  PerCorner<dim> amounts{};
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    for (unsigned int j = 0; j < n_corners<dim>; ++j)
      for (unsigned int d = 0; d < dim; ++d)
        amounts[i] += matrix(i, j, 0, d) * values[j][d];
  element.add(amounts, result);
}
} // namespace

template <typename Dimension>
using ParallelBlockMatrix = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelBlockMatrix, Dimensions, );

TYPED_TEST(ParallelBlockMatrix, ActsAsItsCellsDoAndForgetsOnlyWhatLiesOnTop)
{
  constexpr int dim = TypeParam::value;
  const Parameters p = make_case(dim);
  const GradedMesh<dim> mesh(p);
  const NodeGraph graph = make_node_graph(mesh);
  BlockVector x = make_block_vector({mesh.layout(dim), mesh.layout()}), product = x;
  interpolate(
      mesh, [](const Point<dim> &at, const unsigned int c) { return std::cos(7 * at[c] + at[0]); },
      x.block(0));
  x.update_ghost_values();

  // The base leaves some rows empty, and the top covers some of either kind.
  const auto is_in_base = [](const Element<dim> &e) { return e.cell->center()[0] < 0.7; };
  BlockMatrix base(graph, {dim, 1}), top = BlockMatrix::on_top_of(base);
  for (const Element<dim> &element : mesh.elements())
    if (is_in_base(element))
      irregular_matrix(element, 0).add_to(base, 1, 0, element);

  Random random;
  for (unsigned int round = 1; round <= 4; ++round) {
    const Point<dim> centre = random.point<dim>();
    Vector expected(mesh.layout());
    top.reset();
    for (const Element<dim> &element : mesh.elements()) {
      if (is_in_base(element))
        apply_on_cell(element, irregular_matrix(element, 0), x.block(0), expected);
      if (element.cell->center().distance(centre) < 0.4) {
        irregular_matrix(element, round).add_to(top, 1, 0, element);
        apply_on_cell(element, irregular_matrix(element, round), x.block(0), expected);
      }
    }
    expected.compress(dealii::VectorOperation::add);
    top.vmult(product, x);
    product.block(1) -= expected;
    EXPECT_LT(product.l2_norm(), 1e-13 * expected.l2_norm()) << round;
  }
}
} // namespace duofrac::test
