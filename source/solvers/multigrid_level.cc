#include <duofrac/solvers/multigrid_level.h>
#include <duofrac/solvers/scrambled.h>

namespace duofrac
{
namespace
{
/// By Gauss and Jordan. An aggregate's modes may depend on each other, so no pivot is taken to be
/// smaller than the rounding of its entries. A node between two cracks may be all but free in one
/// direction, so on the finest level none is below a tenth of the greatest entry.
template <int n>
FloatBlock<n, n> inverse_of(FloatBlock<n, n> block, const std::array<bool, n> &is_free,
                            const bool is_finest)
{
  FloatBlock<n, n> inverse;
  Lanes<n> least_pivots;
  for (int a = 0; a < n; ++a)
    least_pivots.values[a] = 1e-5F * block[a][a];
  for (int a = 0; a < n && is_finest; ++a)
    for (int b = 0; b < n; ++b)
      least_pivots.values[a] = std::max(least_pivots[a], 0.1F * block[b][b]);
  for (int a = 0; a < n; ++a) {
    if (!is_free[a])
      continue;
    const float scale = 1 / std::max(block[a][a], least_pivots[a]);
    inverse[a].values[a] = 1;
    block[a].values *= scale;
    inverse[a].values *= scale;
    for (int b = 0; b < n; ++b)
      if (const float factor = -block[b][a]; b != a && is_free[b]) {
        block[b].add(factor, block[a]);
        inverse[b].add(factor, inverse[a]);
      }
  }
  return inverse;
}

/// Friction skews a block, and can take all stiffness from it in some direction, which the node's
/// neighbours would not follow. The smoother takes its symmetric part, and as much more on the
/// diagonal as the block is skew beyond its rounding.
template <int n>
FloatBlock<n, n> made_definite(const FloatBlock<n, n> &block)
{
  FloatBlock<n, n> result = block;
  for (int a = 0; a < n; ++a)
    for (int b = 0; b < n; ++b)
      if (const float skew = block[a][b] - block[b][a];
          block[b][b] != 0 && std::abs(skew) > 1e-3F * std::sqrt(std::abs(block[a][a])) *
                                                   std::sqrt(std::abs(block[b][b]))) {
        result[a].values[b] -= skew / 2;
        result[a].values[a] += std::abs(skew) * std::sqrt(std::abs(block[a][a] / block[b][b]));
      }
  return result;
}
} // namespace

template <int n>
MultigridLevel<n>::MultigridLevel(Layout layout, FloatMatrix<n, n> entries)
    : nodes(std::move(layout)),
      matrix(std::move(entries)),
      inverse_diagonal(matrix.n_rows()),
      solution(*nodes),
      load(solution),
      product(solution),
      diagonal(inverse_diagonal)
{
}

template <int n>
void MultigridLevel<n>::invert_diagonal(const Vector *is_held)
{
  std::vector<bool> has_changed(matrix.n_rows());
  for (int a = 0; a < n; ++a) {
    for (unsigned int node = 0; node < matrix.n_rows(); ++node)
      product.nodes()[node] = matrix.block(matrix.starts[node])[a];
    product.compress(dealii::VectorOperation::add);
    const WithGhosts readable(product);
    for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
      Lanes<n> row = product.nodes()[node];
      if (is_held != nullptr && is_held->local_element(n * node + a) != 0)
        row.values[a] = -row[a];
      for (int b = 0; b < n; ++b)
        if (row[b] != diagonal[node][a][b])
          has_changed[node] = true;
      diagonal[node][a] = row;
    }
  }
  for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
    if (!has_changed[node])
      continue;
    FloatBlock<n, n> block = diagonal[node];
    std::array<bool, n> is_free;
    for (int a = 0; a < n; ++a) {
      is_free[a] = is_held == nullptr || is_held->local_element(n * node + a) == 0;
      block[a].values[a] *= is_free[a] ? 1 : -1;
    }
    block = made_definite<n>(block);
    for (int a = 0; a < n; ++a) // a smaller stiffness could not be inverted in single precision
      is_free[a] = is_free[a] && block[a][a] > 1e-25F;
    inverse_diagonal[node] = inverse_of<n>(block, is_free, is_held != nullptr);
  }
}

/// The blocks are symmetric, so their rows serve as columns.
template <int n>
Lanes<n> MultigridLevel<n>::divide(const unsigned int node, const Lanes<n> &force) const
{
  Lanes<n> result;
  for (int a = 0; a < n; ++a)
    result.add(force[a], inverse_diagonal[node][a]);
  return result;
}

template <int n>
void MultigridLevel<n>::multiply(const FloatVector<n> &x) const
{
  const WithGhosts readable(x);
  matrix.multiply(x.nodes(), product.nodes());
  product.compress(dealii::VectorOperation::add);
}

/// 4/3 over the largest eigenvalue of the matrix over its diagonal. The power method finds that
/// from below, and the smoother stays stable while it is less than a third short.
template <int n>
void MultigridLevel<n>::choose_damping()
{
  const unsigned int n_owned = nodes->locally_owned_size();
  for (unsigned int node = 0; node < n_owned; ++node) {
    Lanes<n> noise;
    for (int a = 0; a < n; ++a)
      noise.values[a] =
          (scrambled(n * std::uint64_t(nodes->local_to_global(node)) + a) >> 63 == 0 ? 1.F : -1.F) /
          std::sqrt(std::max(inverse_diagonal[node][a][a], 1e-30F));
    solution.nodes()[node] = divide(node, noise);
  }
  for (int iteration = 0; iteration < 8; ++iteration) {
    multiply(solution);
    std::vector<double> works{0, 0};
    for (unsigned int node = 0; node < n_owned; ++node) {
      const Lanes<n> force = product.nodes()[node], next = divide(node, force);
      for (int a = 0; a < n; ++a) {
        works[0] += solution.nodes()[node][a] * force[a];
        works[1] += next[a] * force[a];
      }
      solution.nodes()[node] = next;
    }
    MPI::sum(works, nodes->get_mpi_communicator(), works);
    damping = 4. / 3 / (works[0] > 0 ? std::max(works[1] / works[0], 1.) : 1);
  }
}

template <int n>
void MultigridLevel<n>::smooth(const bool from_zero) const
{
  if (!from_zero)
    multiply(solution);
  const auto weight = static_cast<float>(damping);
  Lanes<n> *x = solution.nodes();
  const Lanes<n> *loads = load.nodes(), *products = product.nodes();
  for (unsigned int node = 0, end = nodes->locally_owned_size(); node < end; ++node) {
    Lanes<n> residual = loads[node], next;
    if (!from_zero) {
      residual.values -= products[node].values;
      next = x[node];
    }
    next.add(weight, divide(node, residual));
    x[node] = next;
  }
}

template class MultigridLevel<2>;
template class MultigridLevel<3>;
template class MultigridLevel<6>;
} // namespace duofrac
