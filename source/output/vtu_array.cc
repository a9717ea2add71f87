#include <duofrac/base/mpi.h>
#include <duofrac/output/vtu_array.h>

#include <deal.II/base/utilities.h>

#include <zlib.h>

namespace duofrac
{
namespace
{
using Bytes = std::vector<unsigned char>;

/// Appends blocks without zlib's header and checksum. They end on a whole byte, so that those of
/// the next rank can follow.
void append_deflated(const unsigned char *data, std::size_t size, const bool is_last, Bytes &packed)
{
  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
  stream.next_in = const_cast<unsigned char *>(data);
  Bytes buffer(1 << 16);
  do {
    stream.avail_in = std::min(size, buffer.size()); // zlib counts in 32 bits
    size -= stream.avail_in;
    do {
      stream.next_out = buffer.data();
      stream.avail_out = buffer.size();
      deflate(&stream, size > 0 ? Z_NO_FLUSH : is_last ? Z_FINISH : Z_SYNC_FLUSH);
      packed.insert(packed.end(), buffer.data(), stream.next_out);
    } while (stream.avail_out == 0);
  } while (size > 0);
  deflateEnd(&stream);
}

/// The checksum that ends a stream of zlib. Only the last rank gets it.
std::uint32_t adler_of_all(const unsigned char *data, const std::size_t size, MPI_Comm communicator)
{
  using SumAndSize = std::array<std::uint64_t, 2>;
  const SumAndSize own{{adler32_z(1, data, size), size}};
  std::vector<SumAndSize> all(MPI::n_mpi_processes(communicator));
  MPI_Gather(&own, 2, MPI_UINT64_T, all.data(), 2, MPI_UINT64_T, static_cast<int>(all.size()) - 1,
             communicator);
  uLong whole = 1;
  for (const SumAndSize &part : all)
    whole = adler32_combine(whole, part[0], static_cast<z_off_t>(part[1]));
  return whole;
}

/// The number of streams, the full size of each and of the last, and the packed size.
template <typename Word>
std::string header_of(const VtuArray &array)
{
  const std::array<Word, 4> words{{1, Word(array.size), Word(array.size), Word(array.packed_size)}};
  const auto *bytes = reinterpret_cast<const unsigned char *>(words.data());
  return dealii::Utilities::encode_base64({bytes, bytes + sizeof(words)});
}
} // namespace

VtuArray VtuArray::of_bytes(const void *data, const std::size_t own_size, MPI_Comm communicator)
{
  const unsigned int rank = MPI::this_mpi_process(communicator);
  const bool is_last = rank + 1 == MPI::n_mpi_processes(communicator);
  const auto *bytes = static_cast<const unsigned char *>(data);
  const std::uint32_t checksum = adler_of_all(bytes, own_size, communicator);

  // RFC 1950 defines the first two bytes and the checksum, and RFC 1951 the blocks between them.
  Bytes packed = rank == 0 ? Bytes{0x78, 0x01} : Bytes{};
  append_deflated(bytes, own_size, is_last, packed);
  if (is_last)
    for (const int shift : {24, 16, 8, 0})
      packed.push_back(checksum >> shift);

  // Base64 takes three bytes at a time, so empty blocks fill up a text that another will follow.
  while (!is_last && packed.size() % 3 != 0)
    for (const int byte : {0, 0, 0, 0xFF, 0xFF})
      packed.push_back(byte);
  return {MPI::sum(own_size, communicator), MPI::sum(packed.size(), communicator),
          dealii::Utilities::encode_base64(packed)};
}

bool VtuArray::needs_64_bits() const
{
  return std::max(size, packed_size) > std::numeric_limits<std::uint32_t>::max();
}

std::string VtuArray::header(const bool has_64_bits) const
{
  return has_64_bits ? header_of<std::uint64_t>(*this) : header_of<std::uint32_t>(*this);
}
} // namespace duofrac
