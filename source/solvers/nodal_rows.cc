#include <duofrac/solvers/nodal_rows.h>

namespace duofrac
{
void NodalRows::copy(const dealii::TrilinosWrappers::SparseMatrix &matrix, const unsigned int n)
{
  const CompressedRows rows(matrix);
  if (std::exchange(original, &matrix) != &matrix) {
    block_size = n;
    starts.assign(1, 0);
    columns.clear();
    for (int row = 0; row < rows.n_rows; row += n) {
      for (int k = rows.starts[row]; k < rows.starts[row + 1]; k += n)
        columns.push_back(rows.columns[k]);
      starts.push_back(columns.size());
    }
    // The products read four numbers at a time.
    values.resize(n * n * columns.size() + 4);
    operand.resize(rows.matrix.NumMyCols() + 4);
  }
  if (n == 2)
    copy_values<2>(rows);
  else
    copy_values<3>(rows);
}

template <int n>
void NodalRows::copy_values(const CompressedRows &rows)
{
  float *next = values.data();
  for (int row = 0; row < rows.n_rows; row += n)
    for (int k = 0; k < rows.starts[row + 1] - rows.starts[row]; k += n)
      for (int a = 0; a < n; ++a)
        next = std::copy_n(rows.values + rows.starts[row + a] + k, n, next);
}

void NodalRows::multiply(const double *source, double *result) const
{
  const CompressedRows rows(*original);
  if (rows.matrix.Importer() != nullptr) {
    const std::vector<double> with_ghosts = rows.by_column(source);
    std::copy(with_ghosts.begin(), with_ghosts.end(), operand.begin());
  } else
    std::copy_n(source, rows.n_rows, operand.begin());
  if (block_size == 2)
    multiply_blocks<2>(result);
  else
    multiply_blocks<3>(result);
}

template <int n>
void NodalRows::multiply_blocks(double *result) const
{
  using Lanes = float __attribute__((vector_size(16), aligned(4), may_alias));
  const auto lanes_at = [](const float *first) { return *reinterpret_cast<const Lanes *>(first); };
  for (std::size_t node = 0; node + 1 < starts.size(); ++node) {
    Lanes sums[n] = {};
    for (int k = starts[node]; k < starts[node + 1]; ++k) {
      const Lanes x = lanes_at(&operand[columns[k]]);
      for (int a = 0; a < n; ++a)
        sums[a] += lanes_at(&values[n * (n * std::size_t(k) + a)]) * x;
    }
    for (int a = 0; a < n; ++a)
      result[n * node + a] = sums[a][0] + sums[a][1] + (n == 3 ? sums[a][2] : 0);
  }
}
} // namespace duofrac
