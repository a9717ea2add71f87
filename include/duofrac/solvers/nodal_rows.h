#pragma once

#include <duofrac/solvers/compressed_rows.h>

namespace duofrac
{
/// A compact copy of a matrix with `n` unknowns at each node, for a preconditioner. A product with
/// a sparse matrix waits on memory, and with one index for each block and single precision this one
/// reads about a third of the bytes.
class NodalRows
{
public:
  /// `matrix` must outlive this object, but may change.
  void copy(const dealii::TrilinosWrappers::SparseMatrix &matrix, unsigned int n);

  /// Of the entries that this rank owns. Collective.
  void multiply(const double *source, double *result) const;

private:
  template <int n>
  void copy_values(const CompressedRows &rows);

  template <int n>
  void multiply_blocks(double *result) const;

  const dealii::TrilinosWrappers::SparseMatrix *original = nullptr;
  unsigned int block_size = 0;
  std::vector<int> starts, columns;
  std::vector<float> values;
  mutable std::vector<float> operand;
};
} // namespace duofrac
