#pragma once

#include <duofrac/solvers/node_graph.h>

namespace duofrac
{
/// Groups of nodes, each of which a coarser level moves as a rigid body.
struct Aggregates
{
  static constexpr unsigned int none = -1;

  /// `links` lists the strong neighbours of each node. A node that does not list itself joins no
  /// group. The others form groups of one node with all of its neighbours, and what is left over
  /// joins the group to which it has most links.
  explicit Aggregates(const Sparsity &links);

  unsigned int size = 0;
  std::vector<unsigned int> of_node;
};
} // namespace duofrac
