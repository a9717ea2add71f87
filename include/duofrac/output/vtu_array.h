#pragma once

#include <mpi.h>

#include <cstdint>
#include <string>
#include <vector>

namespace duofrac
{
/// An array of a VTU file in VTK's compressed form: a header, and one stream of zlib in base64.
/// Each rank compresses its own numbers, and the ranks' texts in their order make up that stream.
struct VtuArray
{
  /// Collective.
  template <typename Number>
  static VtuArray of(const std::vector<Number> &numbers, MPI_Comm communicator)
  {
    return of_bytes(numbers.data(), numbers.size() * sizeof(Number), communicator);
  }

  static VtuArray of_bytes(const void *data, std::size_t own_size, MPI_Comm communicator);

  bool needs_64_bits() const;

  /// The sizes, which precede the text. All headers of one file must have the same width.
  std::string header(bool has_64_bits) const;

  std::uint64_t size, packed_size; ///< of the whole array, in bytes
  std::string own_text;
};
} // namespace duofrac
