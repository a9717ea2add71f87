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
