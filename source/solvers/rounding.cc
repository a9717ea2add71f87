#include <duofrac/solvers/rounding.h>

#include <cstring>
#include <string_view>
#include <unordered_set>

namespace duofrac
{
template <int n>
void Rounding<n>::copy_base(const NodalMatrix &matrix, FloatMatrix<n, n> &copy)
{
  const auto bytes_of = [&](const unsigned int pick) {
    return std::string_view(reinterpret_cast<const char *>(&copy.table[pick]),
                            sizeof(FloatBlock<n, n>));
  };
  const auto hash = [&](auto pick) { return std::hash<std::string_view>()(bytes_of(pick)); };
  const auto are_equal = [&](auto a, auto b) { return bytes_of(a) == bytes_of(b); };
  std::unordered_set<unsigned int, decltype(hash), decltype(are_equal)> known(1 << 12, hash,
                                                                              are_equal);
  copy.table.assign(1, {});
  base_picks.assign(copy.columns.size(), 0);
  for (unsigned int node = 0; node < copy.n_rows(); ++node)
    if (const double *row = matrix.base_row(node)) {
      // What is left where the cells' parts cancel would make equal blocks differ.
      const double noise = 1e-13 * std::abs(*row);
      for (unsigned int k = copy.starts[node]; k < copy.starts[node + 1]; ++k, row += n * n) {
        std::array<double, n * n> block;
        std::transform(row, row + n * n, block.begin(),
                       [&](const double x) { return std::abs(x) > noise ? x : 0; });
        round_to(copy.table.emplace_back().data(), block.data(), n);
        const auto [pick, is_new] = known.insert(copy.table.size() - 1);
        base_picks[k] = *pick;
        if (!is_new)
          copy.table.pop_back();
      }
    }
  n_shared = copy.table.size();
  copy.picks = base_picks;
}

template <int n>
void Rounding<n>::follow(const NodalMatrix &matrix, FloatMatrix<n, n> &copy)
{
  if (n_shared == 0)
    copy_base(matrix, copy);
  for (const unsigned int node : changed_rows)
    std::copy_n(&base_picks[copy.starts[node]], copy.length(node), &copy.picks[copy.starts[node]]);
  changed_rows.clear();

  std::size_t size = n_shared;
  for (unsigned int node = 0; node < copy.n_rows(); ++node)
    if (matrix.differs(node)) {
      changed_rows.push_back(node);
      const std::size_t first = std::exchange(size, size + copy.length(node));
      copy.table.resize(std::max(copy.table.size(), size));
      round_to(copy.table[first].data(), matrix.row(node), n * copy.length(node));
      std::iota(copy.picks.begin() + copy.starts[node], copy.picks.begin() + copy.starts[node + 1],
                first);
    }
}

template class Rounding<2>;
template class Rounding<3>;
} // namespace duofrac
