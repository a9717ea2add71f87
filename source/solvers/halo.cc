#include <duofrac/solvers/halo.h>

namespace duofrac
{
namespace
{
constexpr int halo_tag = 30001; // beyond those of deal.II and p4est
}

Halo::Halo(const MPI::Partitioner &nodes) : communicator(nodes.get_mpi_communicator())
{
  unsigned int ghost = nodes.locally_owned_size();
  for (const auto &[rank, size] : nodes.ghost_targets()) {
    of_ghosts.push_back({static_cast<int>(rank), {}});
    while (of_ghosts.back().nodes.size() < size)
      of_ghosts.back().nodes.push_back(ghost++);
  }
  auto range = nodes.import_indices().begin();
  for (const auto &[rank, size] : nodes.import_targets()) {
    of_owned.push_back({static_cast<int>(rank), {}});
    for (; of_owned.back().nodes.size() < size; ++range)
      for (unsigned int node = range->first; node < range->second; ++node)
        of_owned.back().nodes.push_back(node);
  }
}

void Halo::send(const int rank, const void *data, const std::size_t n_bytes) const
{
  MPI_Isend(data, static_cast<int>(n_bytes), MPI_BYTE, rank, halo_tag, communicator,
            &sends.emplace_back());
}

std::size_t Halo::await_size(const int rank) const
{
  MPI_Status status;
  MPI_Probe(rank, halo_tag, communicator, &status);
  int n_bytes = 0;
  MPI_Get_count(&status, MPI_BYTE, &n_bytes);
  return n_bytes;
}

void Halo::receive(const int rank, void *data, const std::size_t n_bytes) const
{
  MPI_Recv(data, static_cast<int>(n_bytes), MPI_BYTE, rank, halo_tag, communicator,
           MPI_STATUS_IGNORE);
}

void Halo::await_sends() const
{
  MPI_Waitall(static_cast<int>(sends.size()), sends.data(), MPI_STATUSES_IGNORE);
  sends.clear();
}
} // namespace duofrac
