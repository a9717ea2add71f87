#pragma once

#include <deal.II/lac/trilinos_sparse_matrix.h>

namespace duofrac
{
/// The rows of a Trilinos matrix that this rank owns, in place. Columns are numbered as Epetra's
/// column map does, and rise within a row.
struct CompressedRows
{
  explicit CompressedRows(const dealii::TrilinosWrappers::SparseMatrix &wrapper)
      : matrix(wrapper.trilinos_matrix()), n_rows(matrix.NumMyRows())
  {
    matrix.ExtractCrsDataPointers(starts, columns, values);
  }

  int n_entries() const { return matrix.NumMyNonzeros(); }

  /// The position in `values` of an entry that exists, and begins a block of `width` columns.
  int find(const int row, const int column, const int width) const
  {
    int k = starts[row];
    while (columns[k] != column)
      k += width;
    return k;
  }

  /// The entry on the diagonal of a square block.
  double &diagonal(const int row) const
  {
    return values[std::lower_bound(columns + starts[row], columns + starts[row + 1], row) -
                  columns];
  }

  /// A vector's entries in the order of the columns. Collective.
  std::vector<double> by_column(const double *owned_entries) const;

  const Epetra_CrsMatrix &matrix;
  int n_rows;
  int *starts = nullptr;
  int *columns = nullptr;
  double *values = nullptr;
};
} // namespace duofrac
