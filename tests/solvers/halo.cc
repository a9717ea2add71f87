#include <duofrac/solvers/shared_rows.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ParallelHalo, LeavesTheSumOnEveryRankThatHasANode)
{
  const GradedMesh<3> mesh(make_case(3));
  const MPI::Partitioner &nodes = *mesh.layout();
  std::vector<double> values;
  Vector expected(mesh.layout());
  for (unsigned int node = 0; node < n_local(nodes); ++node)
    expected.local_element(node) =
        values.emplace_back((nodes.this_mpi_process() + 1.) * nodes.local_to_global(node));
  expected.compress(dealii::VectorOperation::add);
  expected.update_ghost_values();

  Halo(nodes).sum(values);
  for (unsigned int node = 0; node < values.size(); ++node)
    EXPECT_EQ(values[node], expected.local_element(node));
}

/// All ranks add to column 0, and each to a column of its own. The last rank adds nothing.
TEST(ParallelHalo, SumsRowsWhoseColumnsDifferFromRankToRank)
{
  const GradedMesh<3> mesh(make_case(3));
  const MPI::Partitioner &nodes = *mesh.layout();
  const unsigned int number = nodes.this_mpi_process() + 1;
  const bool adds = number == 1 || number < nodes.n_mpi_processes();
  FloatBlock<2, 3> block;
  block[1].values[2] = static_cast<float>(number);
  FloatMatrix<2, 3> matrix;
  Vector expected(mesh.layout());
  for (unsigned int node = 0; node < n_local(nodes); ++node) {
    if (adds) {
      matrix.append(number, block);
      matrix.append(0, block);
      expected.local_element(node) = number;
    }
    matrix.end_row();
  }
  expected.compress(dealii::VectorOperation::add);
  expected.update_ghost_values();

  sum_shared_rows(Halo(nodes), matrix);
  for (unsigned int node = 0; node < n_local(nodes); ++node) {
    double sum_of_columns = 0;
    for (unsigned int k = matrix.starts[node]; k < matrix.starts[node + 1]; ++k) {
      const unsigned int column = matrix.columns[k];
      EXPECT_EQ(matrix.block(k)[1][2], column == 0 ? expected.local_element(node) : column);
      sum_of_columns += column;
    }
    EXPECT_EQ(sum_of_columns, expected.local_element(node));
  }
}
} // namespace duofrac::test
