#include <duofrac/solvers/node_graph.h>

#include <boost/container/small_vector.hpp>

namespace duofrac
{
NodeGraph::NodeGraph(Layout layout, const std::vector<dealii::ArrayView<const unsigned int>> &cells)
    : nodes(std::move(layout))
{
  const unsigned int n_nodes = n_local(*nodes);
  std::vector<boost::container::small_vector<unsigned int, 8>> cells_around(n_nodes);
  for (unsigned int c = 0; c < cells.size(); ++c)
    for (const unsigned int node : cells[c])
      cells_around[node].push_back(c);

  std::vector<unsigned int> last_row(n_nodes, n_nodes);
  for (unsigned int node = 0; node < n_nodes; ++node) {
    columns.push_back(last_row[node] = node);
    for (const unsigned int c : cells_around[node])
      for (const unsigned int other : cells[c])
        if (std::exchange(last_row[other], node) != node)
          columns.push_back(other);
    starts.push_back(columns.size());
  }
}
} // namespace duofrac
