#pragma once

#include <duofrac/base/errors.h>

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <string>

namespace duofrac
{
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Checkpoints are little-endian.");

template <typename Item>
void append_bytes(const Item &item, std::string &bytes)
{
  bytes.append(reinterpret_cast<const char *>(&item), sizeof(Item));
}

/// A file of items, of which the system loads only the pages that are read.
template <typename Item>
class MappedArray
{
public:
  explicit MappedArray(const std::filesystem::path &file)
      : n_bytes(std::filesystem::file_size(file))
  {
    const int descriptor = ::open(file.c_str(), O_RDONLY);
    address = ::mmap(nullptr, n_bytes, PROT_READ, MAP_SHARED, descriptor, 0);
    const int failure = errno;
    ::close(descriptor);
    if (address == MAP_FAILED)
      throw RunError("Cannot read \"" + file.string() + "\": " + std::strerror(failure) +
                     ". Check its permissions, or copy the Output directory to another disk.");
  }
  MappedArray(const MappedArray &) = delete;
  ~MappedArray() { ::munmap(address, n_bytes); }

  std::size_t size() const { return n_bytes / sizeof(Item); }
  const Item *begin() const { return static_cast<const Item *>(address); }
  const Item *end() const { return begin() + size(); }
  const Item &operator[](const std::size_t i) const { return begin()[i]; }

private:
  std::size_t n_bytes;
  void *address;
};
} // namespace duofrac
