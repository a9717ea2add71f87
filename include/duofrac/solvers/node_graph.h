#pragma once

#include <duofrac/base/vectors.h>

namespace duofrac
{
using GlobalIndex = dealii::types::global_dof_index;

/// The global numbers of local nodes.
std::vector<GlobalIndex> to_global(const MPI::Partitioner &layout,
                                   dealii::ArrayView<const unsigned int> nodes);

/// Which nodes share a cell.
class NodeGraph
{
public:
  explicit NodeGraph(const Layout &nodes);

  /// Takes local node numbers.
  void connect(dealii::ArrayView<const unsigned int> cell_nodes);

  /// Lets local nodes depend on any others, which are given by their global numbers.
  void connect_to_distant(dealii::ArrayView<const unsigned int> local_nodes,
                          const std::vector<GlobalIndex> &others);

  /// Their global numbers.
  const std::vector<GlobalIndex> &neighbors(const unsigned int node) const { return rows[node]; }
  const Layout &layout() const { return nodes; }

private:
  Layout nodes;
  std::vector<std::vector<GlobalIndex>> rows;
};
} // namespace duofrac
