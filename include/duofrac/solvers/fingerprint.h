#pragma once

#include <duofrac/base/mpi.h>

#include <boost/container_hash/hash.hpp>

#include <string_view>
#include <utility>
#include <vector>

namespace duofrac
{
/// Tells whether the data that a preconditioner is built from are those of the last time. Where the
/// cracks are shut and the steps equal, as through a fall-off or production, they often are.
class Fingerprint
{
public:
  /// On any rank, since the last call. Collective.
  template <typename... Values>
  bool has_changed(MPI_Comm communicator, const std::vector<Values> &...data)
  {
    std::size_t hash = 1;
    (boost::hash_combine(hash, std::hash<std::string_view>()(bytes_of(data))), ...);
    return MPI::logical_or(std::exchange(last_hash, hash) != hash, communicator);
  }

private:
  template <typename Value>
  static std::string_view bytes_of(const std::vector<Value> &values)
  {
    return {reinterpret_cast<const char *>(values.data()), values.size() * sizeof(Value)};
  }

  std::size_t last_hash = 0;
};
} // namespace duofrac
