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
      halo(*nodes),
      matrix(std::move(entries)),
      inverse_diagonal(matrix.n_rows()),
      solution(matrix.n_rows()),
      load(solution),
      product(solution),
      diagonal(inverse_diagonal)
{
}

template <int n>
void MultigridLevel<n>::invert_diagonal(const Vector *is_held)
{
  std::vector<FloatBlock<n, n>> sums(matrix.n_rows());
  for (unsigned int node = 0; node < matrix.n_rows(); ++node)
    sums[node] = matrix.block(matrix.starts[node]);
  halo.sum(sums);
  for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
    FloatBlock<n, n> block = sums[node];
    std::array<bool, n> is_free;
    bool has_changed = false;
    for (int a = 0; a < n; ++a) {
      is_free[a] = is_held == nullptr || is_held->local_element(n * node + a) == 0;
      sums[node][a].values[a] *= is_free[a] ? 1 : -1;
      for (int b = 0; b < n; ++b)
        has_changed |= sums[node][a][b] != diagonal[node][a][b];
    }
    if (!has_changed)
      continue;
    diagonal[node] = sums[node];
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

/// 4/3 over the largest eigenvalue of the matrix over its diagonal. The power method finds that
/// from below, and the smoother stays stable while it is less than a third short.
template <int n>
void MultigridLevel<n>::choose_damping()
{
  for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
    Lanes<n> noise;
    for (int a = 0; a < n; ++a)
      noise.values[a] =
          (scrambled(n * std::uint64_t(nodes->local_to_global(node)) + a) >> 63 == 0 ? 1.F : -1.F) /
          std::sqrt(std::max(inverse_diagonal[node][a][a], 1e-30F));
    solution[node] = divide(node, noise);
  }
  const unsigned int n_owned = nodes->locally_owned_size();
  std::array<double, 2> works{};
  for (int iteration = 0; iteration < 8; ++iteration) {
    multiply();
    halo.sum(product);
    works = {};
    for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
      const Lanes<n> force = product[node], next = divide(node, force);
      for (int a = 0; a < n && node < n_owned; ++a) {
        works[0] += solution[node][a] * force[a];
        works[1] += next[a] * force[a];
      }
      solution[node] = next;
    }
  }
  const auto [work, next_work] = sum_each(nodes->get_mpi_communicator(), works[0], works[1]);
  damping = 4. / 3 / (work > 0 ? std::max(next_work / work, 1.) : 1);
}

template <int n>
void MultigridLevel<n>::smooth(const bool from_zero) const
{
  if (!from_zero) {
    multiply();
    halo.sum(product);
  }
  const auto weight = static_cast<float>(damping);
  Lanes<n> *x = solution.data();
  const Lanes<n> *loads = load.data(), *products = product.data();
  for (unsigned int node = 0, end = matrix.n_rows(); node < end; ++node) {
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
