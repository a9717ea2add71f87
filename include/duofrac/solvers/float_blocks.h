#pragma once

#include <duofrac/solvers/node_graph.h>

/// Matrices and vectors in single precision, laid out for vector instructions.
namespace duofrac
{
using Floats2 = float __attribute__((vector_size(8)));
using Floats4 = float __attribute__((vector_size(16)));
using Floats8 = float __attribute__((vector_size(32)));

/// The `n` numbers of a node, and zeros up to the width of a register.
template <int n>
struct Lanes
{
  static constexpr int width = n <= 2 ? 2 : n <= 4 ? 4 : 8;
  using Register =
      std::conditional_t<width == 2, Floats2, std::conditional_t<width == 4, Floats4, Floats8>>;

  void add(const float factor, const Lanes &other) { values += factor * other.values; }
  float operator[](const int i) const { return values[i]; }

  alignas(sizeof(Register)) Register values{};
};

/// A small dense matrix, row by row.
template <int height, int width>
using FloatBlock = std::array<Lanes<width>, height>;

/// sum += a b
template <int width, std::size_t height, std::size_t inner>
void add_product(const std::array<Lanes<int(inner)>, height> &a,
                 const std::array<Lanes<width>, inner> &b, std::array<Lanes<width>, height> &sum)
{
  for (std::size_t i = 0; i < height; ++i)
    for (std::size_t k = 0; k < inner; ++k)
      sum[i].add(a[i][k], b[k]);
}

template <int n>
void round_to(Lanes<n> *rounded, const double *values, const unsigned int n_nodes)
{
  for (unsigned int node = 0; node < n_nodes; ++node) {
    Lanes<n> lanes;
    for (int a = 0; a < n; ++a)
      lanes.values[a] = static_cast<float>(values[n * node + a]);
    rounded[node] = lanes;
  }
}

template <int n>
void add_to(double *sums, const Lanes<n> *rounded, const unsigned int n_nodes)
{
  for (unsigned int node = 0; node < n_nodes; ++node)
    for (int a = 0; a < n; ++a)
      sums[n * node + a] += rounded[node][a];
}

/// `n` numbers at each node, ghosts included.
template <int n>
class FloatVector : public dealii::LinearAlgebra::distributed::Vector<float>
{
public:
  FloatVector() = default;

  /// Collective.
  explicit FloatVector(const MPI::Partitioner &nodes) { reinit(widen(nodes, Lanes<n>::width)); }

  Lanes<n> *nodes() { return reinterpret_cast<Lanes<n> *>(begin()); }
  const Lanes<n> *nodes() const { return reinterpret_cast<const Lanes<n> *>(begin()); }
};

/// Its entries pick their blocks from a table, and so can share them.
template <int height, int width>
struct FloatMatrix : Sparsity
{
  const FloatBlock<height, width> &block(const unsigned int k) const { return table[picks[k]]; }

  void append(const unsigned int column, const FloatBlock<height, width> &block)
  {
    columns.push_back(column);
    picks.push_back(table.size());
    table.push_back(block);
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
