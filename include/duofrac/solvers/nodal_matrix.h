#pragma once

#include <duofrac/solvers/node_graph.h>

namespace duofrac
{
/// What the cells of this rank add to a matrix between two fields: a small dense block for each
/// pair of nodes. The whole matrix is the sum over the ranks, and is never formed.
///
/// A row is stored only once something is added to it. Until then it is that of the `base`, or
/// empty. A Jacobian thus costs time and memory only where it differs from the intact rock's.
class NodalMatrix
{
public:
  /// The graph and the base must outlive it.
  NodalMatrix(const NodeGraph &graph, unsigned int height, unsigned int width,
              const NodalMatrix *base = nullptr);

  /// A block for each of the node's neighbours, each row by row. Null if all are zero.
  const double *row(const unsigned int node) const
  {
    return differs(node) ? &values[places[node]] : base_row(node);
  }

  const double *base_row(const unsigned int node) const { return base ? base->row(node) : nullptr; }

  /// Whether something was added to the row.
  bool differs(const unsigned int node) const { return places[node] != nowhere; }

  double *edit_row(unsigned int node);

  /// Adds a cell's matrix, whose rows and columns run over the components within the nodes.
  void add(dealii::ArrayView<const unsigned int> cell_nodes, const double *cell_matrix);

  /// Takes back all that was added.
  void reset();

  /// Adds factor A x to the local entries of `result`, ghosts included.
  void add_product(double factor, const Vector &x, Vector &result) const;

  const NodeGraph &graph;
  const unsigned int height, width;

private:
  static constexpr std::size_t nowhere = -1;

  const NodalMatrix *base;
  std::vector<std::size_t> places; ///< of the rows in `values`
  std::vector<double> values;
  std::vector<unsigned int> filled_rows;  ///< here or in the base
  std::vector<unsigned int> place_in_row; ///< scratch
};
} // namespace duofrac
