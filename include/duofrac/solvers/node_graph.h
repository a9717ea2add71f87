#pragma once

#include <duofrac/base/vectors.h>

namespace duofrac
{
/// Compressed rows: where the entries of a sparse matrix are.
struct Sparsity
{
  unsigned int n_rows() const { return starts.size() - 1; }
  unsigned int length(const unsigned int row) const { return starts[row + 1] - starts[row]; }

  std::vector<unsigned int> starts{0}, columns;
};

/// Which nodes share a cell of this rank. The nodes have their local numbers, ghosts included, and
/// each is its own first neighbour.
struct NodeGraph : Sparsity
{
  NodeGraph(Layout nodes, const std::vector<dealii::ArrayView<const unsigned int>> &cells);

  Layout nodes;
};
} // namespace duofrac
