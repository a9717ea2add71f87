#pragma once

#include <duofrac/solvers/float_matrix.h>
#include <duofrac/solvers/halo.h>

namespace duofrac
{
/// Gives each rank that has a node the sum of that node's row over the ranks. The columns are
/// global numbers. Collective.
template <int height, int width>
void sum_shared_rows(const Halo &halo, FloatMatrix<height, width> &matrix)
{
  constexpr unsigned int end_of_row = -1;
  struct Entry
  {
    unsigned int column;
    FloatBlock<height, width> block;
  };
  using Row = std::vector<std::pair<unsigned int, unsigned int>>; // its columns and picks
  std::map<unsigned int, Row> shared;
  const auto row_of = [&](const unsigned int node) -> Row & {
    const auto [row, is_new] = shared.try_emplace(node);
    for (unsigned int k = matrix.starts[node]; is_new && k < matrix.starts[node + 1]; ++k)
      row->second.emplace_back(matrix.columns[k], matrix.picks[k]);
    return row->second;
  };
  const auto pack = [&](const unsigned int node, std::vector<Entry> &entries) {
    for (const auto &[column, pick] : row_of(node))
      entries.push_back({column, matrix.table[pick]});
    entries.push_back({end_of_row, {}});
  };
  const auto add = [&](const unsigned int node, const Entry *&next) {
    for (Row &row = row_of(node); next->column != end_of_row; ++next) {
      auto place = std::find_if(row.begin(), row.end(),
                                [&](const auto &entry) { return entry.first == next->column; });
      if (place == row.end()) {
        place = row.emplace(place, next->column, matrix.table.size());
        matrix.table.emplace_back();
      }
      matrix.table[place->second] += next->block;
    }
    ++next;
  };
  halo.to_owners<Entry>(pack, add);
  halo.to_ghosts<Entry>(pack, [&](const unsigned int node, const Entry *&next) {
    for (const auto &[column, pick] : row_of(node))
      matrix.table[pick] = {};
    add(node, next);
  });

  FloatMatrix<height, width> result{{}, {}, std::move(matrix.table)};
  auto next_shared = shared.begin();
  for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
    if (next_shared != shared.end() && next_shared->first == node)
      for (const auto &[column, pick] : next_shared++->second)
        result.append_shared(column, pick);
    else
      for (unsigned int k = matrix.starts[node]; k < matrix.starts[node + 1]; ++k)
        result.append_shared(matrix.columns[k], matrix.picks[k]);
    result.end_row();
  }
  matrix = std::move(result);
}
} // namespace duofrac
