#pragma once

#include <duofrac/base/mpi.h>

#include <deal.II/base/mpi.h>
#include <deal.II/lac/la_parallel_block_vector.h>

namespace duofrac
{

/// Values at the mesh nodes, with the components of one node next to each other.
using Vector = dealii::LinearAlgebra::distributed::Vector<double>;
using BlockVector = dealii::LinearAlgebra::distributed::BlockVector<double>;

/// Which entries of a Vector a rank owns, and which others it can read.
using Layout = std::shared_ptr<const MPI::Partitioner>;

using GlobalIndex = dealii::types::global_dof_index;

/// Its ghosts are those of `used` that it does not own. Collective.
template <typename Indices>
Layout make_layout(const dealii::IndexSet &owned, const Indices &used, MPI_Comm communicator)
{
  std::set<GlobalIndex> others;
  for (const GlobalIndex index : used)
    if (!owned.is_element(index))
      others.insert(index);
  dealii::IndexSet ghosts(owned.size());
  ghosts.add_indices(others.begin(), others.end());
  return std::make_shared<MPI::Partitioner>(owned, ghosts, communicator);
}

/// The entries that a rank owns, and its ghosts.
inline unsigned int n_local(const MPI::Partitioner &layout)
{
  return layout.locally_owned_size() + layout.n_ghost_indices();
}

/// The layout for `n` entries at each of the nodes. Collective.
inline Layout widen(const MPI::Partitioner &nodes, const unsigned int n)
{
  const auto widened = [&](const dealii::IndexSet &set) {
    dealii::IndexSet wide(n * set.size());
    for (auto range = set.begin_intervals(); range != set.end_intervals(); ++range)
      wide.add_range(n * *range->begin(), n * (range->last() + 1));
    return wide;
  };
  return std::make_shared<MPI::Partitioner>(widened(nodes.locally_owned_range()),
                                            widened(nodes.ghost_indices()),
                                            nodes.get_mpi_communicator());
}

/// While it lives, the ghost entries of a vector can be read. Collective.
template <typename VectorType>
class WithGhosts
{
public:
  explicit WithGhosts(const VectorType &vector)
      : borrower(vector.has_ghost_elements() ? nullptr : &vector)
  {
    vector.update_ghost_values();
  }

  WithGhosts(const WithGhosts &) = delete;
  WithGhosts &operator=(const WithGhosts &) = delete;

  ~WithGhosts()
  {
    if (borrower != nullptr)
      borrower->zero_out_ghost_values();
  }

private:
  const VectorType *borrower;
};

inline BlockVector make_block_vector(const std::vector<Layout> &layouts)
{
  BlockVector vector(layouts.size());
  for (unsigned int b = 0; b < layouts.size(); ++b)
    vector.block(b).reinit(layouts[b]);
  vector.collect_sizes();
  return vector;
}

/// Calls visit(block, local index) for each entry that this rank owns.
template <typename Visitor>
void for_each_owned(const BlockVector &vector, const Visitor &visit)
{
  for (unsigned int b = 0; b < vector.n_blocks(); ++b)
    for (unsigned int i = 0, n = vector.block(b).locally_owned_size(); i < n; ++i)
      visit(b, i);
}
} // namespace duofrac
