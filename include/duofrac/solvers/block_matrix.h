#pragma once

#include <duofrac/base/vectors.h>
#include <duofrac/solvers/compressed_rows.h>
#include <duofrac/solvers/node_graph.h>

#include <deal.II/lac/trilinos_sparse_matrix.h>

namespace duofrac
{
using SparseMatrix = dealii::TrilinosWrappers::SparseMatrix;

/// A matrix of Trilinos blocks between fields on the same nodes.
class BlockMatrix
{
public:
  struct Field
  {
    Layout layout;
    unsigned int n_components;

    /// The cells on which the field lives, or null for all.
    const NodeGraph *support = nullptr;
  };

  BlockMatrix(const NodeGraph &all_cells, const std::vector<Field> &fields);

  /// With the same entries, all zero.
  static BlockMatrix like(const BlockMatrix &other);

  unsigned int n_blocks() const { return n_components.size(); }
  const SparseMatrix &block(unsigned int row, unsigned int column) const;

  /// Adds a cell's matrix, whose rows and columns run over the components within the nodes.
  void add(unsigned int row_block, unsigned int column_block,
           dealii::ArrayView<const unsigned int> cell_nodes, const double *values);

  /// A vector with few entries, at global numbers.
  struct SparseVector
  {
    const std::vector<GlobalIndex> &indices;
    const std::vector<double> &values;
  };

  /// Adds factor a b^T to a block.
  void add_dyad(unsigned int row_block, unsigned int column_block, double factor,
                const SparseVector &a, const SparseVector &b);

  /// Sends what add() gave to rows of other ranks. Collective.
  void compress();

  /// `other` must have the same entries.
  void copy_values(const BlockMatrix &other);
  void set_zero();

  void vmult(BlockVector &result, const BlockVector &source) const;
  void get_diagonal(BlockVector &diagonal) const;
  void add_to_diagonal(const BlockVector &shift);

  /// Clears the rows and columns in which `mask` is not zero, but for a positive diagonal.
  void eliminate(const BlockVector &mask);

private:
  BlockMatrix() = default;

  Layout nodes;
  std::vector<unsigned int> n_components;
  std::vector<std::unique_ptr<SparseMatrix>> blocks;
  std::vector<CompressedRows> block_rows;
};
} // namespace duofrac
