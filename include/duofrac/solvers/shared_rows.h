#pragma once

#include <duofrac/solvers/float_matrix.h>

#include <cstring>

namespace duofrac
{
/// Sends each rank its list of plain records, and returns those that have come. Collective.
template <typename Record>
std::map<unsigned int, std::vector<Record>>
send_records(const std::map<unsigned int, std::vector<Record>> &outgoing, MPI_Comm communicator)
{
  std::map<unsigned int, std::vector<char>> bytes;
  for (const auto &[rank, records] : outgoing)
    bytes[rank].assign(reinterpret_cast<const char *>(records.data()),
                       reinterpret_cast<const char *>(records.data() + records.size()));
  std::map<unsigned int, std::vector<Record>> incoming;
  for (const auto &[rank, received] : MPI::some_to_some(communicator, bytes)) {
    incoming[rank].resize(received.size() / sizeof(Record));
    std::memcpy(incoming[rank].data(), received.data(), received.size());
  }
  return incoming;
}

/// Gives each rank that adds to the row of a node the sum of that row over the ranks. The columns
/// are global numbers. Collective.
template <int height, int width>
FloatMatrix<height, width> sum_shared_rows(const MPI::Partitioner &nodes,
                                           FloatMatrix<height, width> matrix)
{
  if (nodes.n_mpi_processes() == 1)
    return matrix;
  struct Entry
  {
    GlobalIndex row;
    unsigned int column;
    FloatBlock<height, width> block;
  };
  std::map<unsigned int, std::map<unsigned int, FloatBlock<height, width>>> shared;
  const auto add = [&](const unsigned int row, const unsigned int column, const auto &block) {
    FloatBlock<height, width> &sum = shared[row][column];
    for (int a = 0; a < height; ++a)
      sum[a].add(1, block[a]);
  };

  std::map<unsigned int, std::vector<Entry>> parts, sums;
  unsigned int ghost = nodes.locally_owned_size();
  for (const auto &[owner, n_ghosts] : nodes.ghost_targets())
    for (const unsigned int end = ghost + n_ghosts; ghost < end; ++ghost)
      for (unsigned int k = matrix.starts[ghost]; k < matrix.starts[ghost + 1]; ++k)
        parts[owner].push_back({nodes.local_to_global(ghost), matrix.columns[k], matrix.block(k)});

  std::map<unsigned int, std::set<unsigned int>> sharers;
  for (const auto &[rank, entries] : send_records(parts, nodes.get_mpi_communicator()))
    for (const Entry &entry : entries) {
      add(nodes.global_to_local(entry.row), entry.column, entry.block);
      sharers[nodes.global_to_local(entry.row)].insert(rank);
    }
  for (const auto &[row, ranks] : sharers) {
    for (unsigned int k = matrix.starts[row]; k < matrix.starts[row + 1]; ++k)
      add(row, matrix.columns[k], matrix.block(k));
    for (const unsigned int rank : ranks)
      for (const auto &[column, block] : shared[row])
        sums[rank].push_back({nodes.local_to_global(row), column, block});
  }
  for (const auto &[rank, entries] : send_records(sums, nodes.get_mpi_communicator()))
    for (const Entry &entry : entries)
      add(nodes.global_to_local(entry.row), entry.column, entry.block);

  FloatMatrix<height, width> result;
  for (unsigned int row = 0; row < matrix.n_rows(); ++row) {
    if (const auto sum = shared.find(row); sum != shared.end())
      for (const auto &[column, block] : sum->second)
        result.append(column, block);
    else
      for (unsigned int k = matrix.starts[row]; k < matrix.starts[row + 1]; ++k)
        result.append(matrix.columns[k], matrix.block(k));
    result.end_row();
  }
  return result;
}
} // namespace duofrac
