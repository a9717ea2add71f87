#include <duofrac/solvers/node_graph.h>

namespace duofrac
{
std::vector<GlobalIndex> to_global(const MPI::Partitioner &layout,
                                   const dealii::ArrayView<const unsigned int> nodes)
{
  std::vector<GlobalIndex> numbers;
  numbers.reserve(nodes.size());
  for (const unsigned int node : nodes)
    numbers.push_back(layout.local_to_global(node));
  return numbers;
}

NodeGraph::NodeGraph(const Layout &nodes)
    : nodes(nodes), rows(nodes->locally_owned_size() + nodes->n_ghost_indices())
{
  // With every owned node on the diagonal, Epetra numbers its columns as its rows.
  for (unsigned int node = 0; node < nodes->locally_owned_size(); ++node)
    rows[node].push_back(nodes->local_to_global(node));
}

void NodeGraph::connect(const dealii::ArrayView<const unsigned int> cell_nodes)
{
  connect_to_distant(cell_nodes, to_global(*nodes, cell_nodes));
}

void NodeGraph::connect_to_distant(const dealii::ArrayView<const unsigned int> local_nodes,
                                   const std::vector<GlobalIndex> &others)
{
  for (const unsigned int i : local_nodes)
    for (const GlobalIndex j : others)
      if (std::find(rows[i].begin(), rows[i].end(), j) == rows[i].end())
        rows[i].push_back(j);
}
} // namespace duofrac
