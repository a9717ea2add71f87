#include <duofrac/solvers/nodal_matrix.h>

namespace duofrac
{
namespace
{
/// Calls work(height, width) with the two as constants, so that the loops over a block unroll.
template <typename Work>
void with_block_size(const unsigned int height, const unsigned int width, const Work &work)
{
  const auto with_constant = [](const unsigned int n, const auto &use) {
    if (n == 1)
      use(std::integral_constant<unsigned int, 1>());
    else if (n == 2)
      use(std::integral_constant<unsigned int, 2>());
    else
      use(std::integral_constant<unsigned int, 3>());
  };
  with_constant(height, [&](auto h) { with_constant(width, [&](auto w) { work(h, w); }); });
}
} // namespace

NodalMatrix::NodalMatrix(const NodeGraph &graph, const unsigned int height,
                         const unsigned int width, const NodalMatrix *base)
    : graph(graph),
      height(height),
      width(width),
      base(base),
      places(graph.n_rows(), nowhere),
      place_in_row(graph.n_rows())
{
}

double *NodalMatrix::edit_row(const unsigned int node)
{
  if (!differs(node)) {
    const double *old = row(node);
    const std::size_t size = std::size_t(graph.length(node)) * height * width;
    places[node] = values.size();
    if (old != nullptr)
      values.insert(values.end(), old, old + size);
    else {
      values.resize(values.size() + size);
      filled_rows.push_back(node);
    }
  }
  return &values[places[node]];
}

void NodalMatrix::add(const dealii::ArrayView<const unsigned int> cell_nodes,
                      const double *cell_matrix)
{
  with_block_size(height, width, [&](auto h, auto w) {
    const std::size_t n = cell_nodes.size();
    for (std::size_t i = 0; i < n; ++i) {
      const unsigned int node = cell_nodes[i], *neighbors = &graph.columns[graph.starts[node]];
      for (unsigned int k = 0, length = graph.length(node); k < length; ++k)
        place_in_row[neighbors[k]] = k;
      double *blocks = edit_row(node);
      for (std::size_t j = 0; j < n; ++j)
        for (unsigned int a = 0; a < h; ++a)
          for (unsigned int b = 0; b < w; ++b)
            blocks[(place_in_row[cell_nodes[j]] * h + a) * w + b] +=
                cell_matrix[((h * i + a) * n + j) * w + b];
    }
  });
}

void NodalMatrix::reset()
{
  std::fill(places.begin(), places.end(), nowhere);
  values.clear();
  filled_rows.clear();
}

void NodalMatrix::add_product(const double factor, const Vector &x, Vector &result) const
{
  with_block_size(height, width, [&](auto h, auto w) {
    for (const NodalMatrix *layer = this; layer != nullptr; layer = layer->base)
      for (const unsigned int node : layer->filled_rows) {
        const double *block = row(node);
        double sums[h][w] = {};
        for (unsigned int k = graph.starts[node]; k < graph.starts[node + 1]; ++k, block += h * w)
          for (unsigned int a = 0; a < h; ++a)
            for (unsigned int b = 0; b < w; ++b)
              sums[a][b] += block[a * w + b] * x.begin()[w * graph.columns[k] + b];
        for (unsigned int a = 0; a < h; ++a)
          result.begin()[h * node + a] += factor * std::accumulate(sums[a], sums[a] + w, 0.);
      }
  });
}
} // namespace duofrac
