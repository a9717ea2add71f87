#include <duofrac/solvers/aggregation.h>

namespace duofrac
{
Aggregates::Aggregates(const Sparsity &links) : of_node(links.n_rows(), none)
{
  const auto neighbors_of = [&](const unsigned int node) {
    return dealii::make_array_view(links.columns.data() + links.starts[node],
                                   links.columns.data() + links.starts[node + 1]);
  };
  for (unsigned int node = 0; node < links.n_rows(); ++node) {
    const auto neighbors = neighbors_of(node);
    if (neighbors.size() > 0 && std::all_of(neighbors.begin(), neighbors.end(),
                                            [&](auto other) { return of_node[other] == none; })) {
      for (const unsigned int other : neighbors)
        of_node[other] = size;
      ++size;
    }
  }

  const std::vector<unsigned int> cores = of_node;
  std::vector<unsigned int> votes(size);
  for (unsigned int node = 0; node < links.n_rows(); ++node) {
    if (cores[node] != none)
      continue;
    unsigned int most = 0;
    for (const unsigned int other : neighbors_of(node))
      if (cores[other] != none && ++votes[cores[other]] > most) {
        of_node[node] = cores[other];
        ++most;
      }
    for (const unsigned int other : neighbors_of(node))
      if (cores[other] != none)
        votes[cores[other]] = 0;
  }
}
} // namespace duofrac
