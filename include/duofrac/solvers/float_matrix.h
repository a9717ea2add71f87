#pragma once

#include <duofrac/solvers/float_blocks.h>
#include <duofrac/solvers/node_graph.h>

namespace duofrac
{
/// A sparse matrix of small blocks. Its entries pick them from a table, and so can share them.
template <int height, int width>
struct FloatMatrix : Sparsity
{
  const FloatBlock<height, width> &block(const unsigned int k) const { return table[picks[k]]; }

  void append(const unsigned int column, const FloatBlock<height, width> &block)
  {
    append_shared(column, table.size());
    table.push_back(block);
  }

  void append_shared(const unsigned int column, const unsigned int pick)
  {
    columns.push_back(column);
    picks.push_back(pick);
  }

  void end_row() { starts.push_back(columns.size()); }

  /// result = A x, on the local rows.
  void multiply(const Lanes<width> *x, Lanes<height> *result) const
  {
    for (unsigned int row = 0, n = n_rows(); row < n; ++row) {
      FloatBlock<height, width> sums;
      for (unsigned int k = starts[row], end = starts[row + 1]; k < end; ++k)
        for (int a = 0; a < height; ++a)
          sums[a].values += block(k)[a].values * x[columns[k]].values;
      Lanes<height> total;
      for (int a = 0; a < height; ++a) {
        float sum = sums[a][0];
        for (int b = 1; b < width; ++b)
          sum += sums[a][b];
        total.values[a] = sum;
      }
      result[row] = total;
    }
  }

  FloatMatrix<width, height> transposed(const unsigned int n_columns) const
  {
    FloatMatrix<width, height> result;
    result.starts.assign(n_columns + 1, 0);
    for (const unsigned int column : columns)
      ++result.starts[column + 1];
    std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
    result.columns.resize(columns.size());
    result.picks.resize(columns.size());
    result.table.resize(columns.size());
    std::vector<unsigned int> next = result.starts;
    for (unsigned int row = 0; row < n_rows(); ++row)
      for (unsigned int k = starts[row]; k < starts[row + 1]; ++k) {
        const unsigned int place = next[columns[k]]++;
        result.columns[place] = row;
        result.picks[place] = k;
        for (int a = 0; a < height; ++a)
          for (int b = 0; b < width; ++b)
            result.table[k][b].values[a] = block(k)[a][b];
      }
    return result;
  }

  /// The product with a matrix of `n_columns`. If it is square, its rows begin on the diagonal.
  template <int n>
  FloatMatrix<height, n> times(const FloatMatrix<width, n> &other, const unsigned int n_columns,
                               const bool is_square = false) const
  {
    FloatMatrix<height, n> result;
    result.table.reserve(columns.size() / 2); // enough for a coarsening
    std::vector<FloatBlock<height, n>> sums(n_columns);
    std::vector<unsigned int> last_row(n_columns, n_rows()), found(n_columns + 1);
    for (unsigned int row = 0; row < n_rows(); ++row) {
      unsigned int n_found = 0;
      if (is_square)
        found[n_found++] = last_row[row] = row;
      for (unsigned int k = starts[row]; k < starts[row + 1]; ++k) {
        const FloatBlock<height, width> factor = block(k);
        for (unsigned int m = other.starts[columns[k]], end = other.starts[columns[k] + 1]; m < end;
             ++m) {
          const unsigned int column = found[n_found] = other.columns[m];
          n_found += std::exchange(last_row[column], row) != row ? 1 : 0;
          FloatBlock<height, n> sum = sums[column];
          add_product<n, height, width>(factor, other.block(m), sum);
          sums[column] = sum;
        }
      }
      for (unsigned int k = 0; k < n_found; ++k)
        result.append(found[k], std::exchange(sums[found[k]], {}));
      result.end_row();
    }
    return result;
  }

  std::vector<unsigned int> picks{};
  std::vector<FloatBlock<height, width>> table{};
};
} // namespace duofrac
