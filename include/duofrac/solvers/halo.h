#pragma once

#include <duofrac/base/vectors.h>

namespace duofrac
{
/// Which nodes a rank shares with each other rank, and the messages between them. It carries values
/// of any plain type, for each of which deal.II would negotiate a layout of its own. All functions
/// are collective.
class Halo
{
public:
  /// Both ranks list the nodes in the same order, by their own local numbers.
  struct Border
  {
    int rank;
    std::vector<unsigned int> nodes;
  };
  using Borders = std::vector<Border>;

  explicit Halo(const MPI::Partitioner &nodes);

  /// Calls pack(node, records) for each ghost, and unpack(node, next record) on its owner, which
  /// moves past what it reads.
  template <typename Record, typename Pack, typename Unpack>
  void to_owners(const Pack &pack, const Unpack &unpack) const
  {
    carry<Record>(of_ghosts, of_owned, pack, unpack);
  }

  /// The other way, to each rank that has the node as a ghost.
  template <typename Record, typename Pack, typename Unpack>
  void to_ghosts(const Pack &pack, const Unpack &unpack) const
  {
    carry<Record>(of_owned, of_ghosts, pack, unpack);
  }

  template <typename Value>
  void copy_to_ghosts(std::vector<Value> &values) const
  {
    to_ghosts<Value>([&](auto node, auto &records) { records.push_back(values[node]); },
                     [&](auto node, auto &next) { values[node] = *next++; });
  }

  template <typename Value>
  void add_to_owners(std::vector<Value> &values) const
  {
    to_owners<Value>([&](auto node, auto &records) { records.push_back(values[node]); },
                     [&](auto node, auto &next) { values[node] += *next++; });
  }

  /// Leaves the sum over the ranks on each of them.
  template <typename Value>
  void sum(std::vector<Value> &values) const
  {
    add_to_owners(values);
    copy_to_ghosts(values);
  }

private:
  template <typename Record, typename Pack, typename Unpack>
  void carry(const Borders &sources, const Borders &targets, const Pack &pack,
             const Unpack &unpack) const
  {
    static_assert(std::is_trivially_copyable_v<Record>);
    std::vector<std::vector<Record>> outgoing(sources.size());
    for (std::size_t k = 0; k < sources.size(); ++k) {
      outgoing[k].reserve(sources[k].nodes.size());
      for (const unsigned int node : sources[k].nodes)
        pack(node, outgoing[k]);
      send(sources[k].rank, outgoing[k].data(), outgoing[k].size() * sizeof(Record));
    }
    std::vector<Record> incoming;
    for (const auto &[rank, nodes] : targets) { // in order, so that every run rounds alike
      incoming.resize(await_size(rank) / sizeof(Record));
      receive(rank, incoming.data(), incoming.size() * sizeof(Record));
      const Record *next = incoming.data();
      for (const unsigned int node : nodes)
        unpack(node, next);
    }
    await_sends();
  }

  void send(int rank, const void *data, std::size_t n_bytes) const;
  std::size_t await_size(int rank) const;
  void receive(int rank, void *data, std::size_t n_bytes) const;
  void await_sends() const;

  MPI_Comm communicator;
  Borders of_ghosts, of_owned;
  mutable std::vector<MPI_Request> sends;
};
} // namespace duofrac
