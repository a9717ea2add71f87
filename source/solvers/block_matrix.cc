#include <duofrac/solvers/block_matrix.h>
#include <duofrac/solvers/compressed_rows.h>

#include <deal.II/lac/trilinos_sparsity_pattern.h>

namespace duofrac
{
namespace
{
/// The numbers of all components of the given nodes.
void list_unknowns(const std::vector<GlobalIndex> &nodes, const unsigned int n_components,
                   std::vector<GlobalIndex> &unknowns)
{
  unknowns.clear();
  for (const GlobalIndex node : nodes)
    for (unsigned int c = 0; c < n_components; ++c)
      unknowns.push_back(n_components * node + c);
}

std::unique_ptr<SparseMatrix> make_block(const NodeGraph &graph, const BlockMatrix::Field &rows,
                                         const BlockMatrix::Field &columns)
{
  const MPI::Partitioner &nodes = *graph.layout();
  const unsigned int n_local = nodes.locally_owned_size() + nodes.n_ghost_indices();
  std::size_t longest_row = 0;
  for (unsigned int node = 0; node < n_local; ++node)
    longest_row = std::max(longest_row, graph.neighbors(node).size());

  dealii::IndexSet writable = rows.layout->locally_owned_range();
  writable.add_indices(rows.layout->ghost_indices());
  dealii::TrilinosWrappers::SparsityPattern pattern(
      rows.layout->locally_owned_range(), columns.layout->locally_owned_range(), writable,
      nodes.get_mpi_communicator(),
      MPI::max<unsigned int>(longest_row, nodes.get_mpi_communicator()) * columns.n_components);

  std::vector<GlobalIndex> entries;
  for (unsigned int node = 0; node < n_local; ++node) {
    list_unknowns(graph.neighbors(node), columns.n_components, entries);
    for (unsigned int c = 0; c < rows.n_components; ++c)
      pattern.add_entries(rows.n_components * nodes.local_to_global(node) + c, entries.begin(),
                          entries.end());
  }
  pattern.compress();

  // Unlike the constructor, reinit() keeps the rows of other ranks, which makes compress() cheap.
  auto matrix = std::make_unique<SparseMatrix>();
  matrix->reinit(pattern);
  return matrix;
}
} // namespace

BlockMatrix::BlockMatrix(const NodeGraph &all_cells, const std::vector<Field> &fields)
    : nodes(all_cells.layout())
{
  for (const Field &rows : fields) {
    n_components.push_back(rows.n_components);
    for (const Field &columns : fields) {
      const NodeGraph *support = rows.support ? rows.support : columns.support;
      blocks.push_back(make_block(support ? *support : all_cells, rows, columns));
      block_rows.emplace_back(*blocks.back());
    }
  }
}

BlockMatrix BlockMatrix::like(const BlockMatrix &other)
{
  BlockMatrix matrix;
  matrix.nodes = other.nodes;
  matrix.n_components = other.n_components;
  for (const auto &block : other.blocks) {
    matrix.blocks.emplace_back(std::make_unique<SparseMatrix>())->reinit(*block);
    matrix.block_rows.emplace_back(*matrix.blocks.back());
  }
  return matrix;
}

const SparseMatrix &BlockMatrix::block(const unsigned int row, const unsigned int column) const
{
  return *blocks[row * n_blocks() + column];
}

void BlockMatrix::add(const unsigned int row_block, const unsigned int column_block,
                      const dealii::ArrayView<const unsigned int> cell_nodes, const double *values)
{
  SparseMatrix &matrix = *blocks[row_block * n_blocks() + column_block];
  const unsigned int height = n_components[row_block], width = n_components[column_block];
  const unsigned int n = cell_nodes.size(), stride = n * width;

  const CompressedRows &own = block_rows[row_block * n_blocks() + column_block];
  if (height * *std::max_element(cell_nodes.begin(), cell_nodes.end()) >= unsigned(own.n_rows)) {
    std::vector<GlobalIndex> rows, columns;
    list_unknowns(to_global(*nodes, cell_nodes), height, rows);
    list_unknowns(to_global(*nodes, cell_nodes), width, columns);
    for (unsigned int i = 0; i < rows.size(); ++i)
      matrix.add(rows[i], stride, columns.data(), values + i * stride, false);
    return;
  }

  // Away from other ranks one search serves a pair of nodes, which is many times faster.
  for (unsigned int i = 0; i < n; ++i) {
    const int row = height * cell_nodes[i], length = own.starts[row + 1] - own.starts[row];
    for (unsigned int j = 0; j < n; ++j) {
      double *entries = own.values + own.find(row, width * cell_nodes[j], width);
      for (unsigned int a = 0; a < height; ++a)
        for (unsigned int b = 0; b < width; ++b)
          entries[a * length + b] += values[(height * i + a) * stride + width * j + b];
    }
  }
}

void BlockMatrix::add_dyad(const unsigned int row_block, const unsigned int column_block,
                           const double factor, const SparseVector &a, const SparseVector &b)
{
  for (std::size_t i = 0; i < a.indices.size(); ++i)
    for (std::size_t j = 0; j < b.indices.size(); ++j)
      blocks[row_block * n_blocks() + column_block]->add(a.indices[i], b.indices[j],
                                                         factor * a.values[i] * b.values[j]);
}

void BlockMatrix::compress()
{
  if (nodes->n_mpi_processes() > 1)
    for (const auto &block : blocks)
      block->compress(dealii::VectorOperation::add);
}

void BlockMatrix::copy_values(const BlockMatrix &other)
{
  for (unsigned int b = 0; b < blocks.size(); ++b) {
    const CompressedRows source(*other.blocks[b]);
    std::copy_n(source.values, source.n_entries(), CompressedRows(*blocks[b]).values);
  }
}

void BlockMatrix::set_zero()
{
  for (const auto &block : blocks)
    *block = 0;
}

void BlockMatrix::vmult(BlockVector &result, const BlockVector &source) const
{
  for (unsigned int r = 0; r < n_blocks(); ++r) {
    block(r, 0).vmult(result.block(r), source.block(0));
    for (unsigned int c = 1; c < n_blocks(); ++c)
      block(r, c).vmult_add(result.block(r), source.block(c));
  }
}

void BlockMatrix::get_diagonal(BlockVector &diagonal) const
{
  for (unsigned int b = 0; b < n_blocks(); ++b) {
    const CompressedRows rows(block(b, b));
    for (int i = 0; i < rows.n_rows; ++i)
      diagonal.block(b).local_element(i) = rows.diagonal(i);
  }
}

void BlockMatrix::add_to_diagonal(const BlockVector &shift)
{
  for (unsigned int b = 0; b < n_blocks(); ++b) {
    const CompressedRows rows(block(b, b));
    for (int i = 0; i < rows.n_rows; ++i)
      if (const double value = shift.block(b).local_element(i); value != 0)
        rows.diagonal(i) += value;
  }
}

void BlockMatrix::eliminate(const BlockVector &mask)
{
  for (unsigned int r = 0; r < n_blocks(); ++r)
    for (unsigned int c = 0; c < n_blocks(); ++c) {
      const CompressedRows rows(block(r, c));
      const std::vector<double> column_mask = rows.by_column(mask.block(c).begin());
      for (int i = 0; i < rows.n_rows; ++i) {
        const bool is_pinned = mask.block(r).local_element(i) != 0;
        const double diagonal = is_pinned && r == c ? rows.diagonal(i) : 0;
        for (int k = rows.starts[i]; k < rows.starts[i + 1]; ++k)
          if (is_pinned || column_mask[rows.columns[k]] != 0)
            rows.values[k] = 0;
        if (is_pinned && r == c)
          rows.diagonal(i) = diagonal > 0 ? diagonal : 1;
      }
    }
}
} // namespace duofrac
