#pragma once

#include <mpi.h>

#include <filesystem>
#include <map>
#include <string>

namespace duofrac
{
struct Checksum
{
  std::uint64_t size = 0, crc = 0; ///< CRC-32
};

/// That of the pieces of all ranks in turn, on rank 0. Collective.
Checksum checksum_in_turn(const std::string &piece, MPI_Comm communicator);

/// Lists those of a checkpoint's files in its checksums.txt. The `known` files are not read.
void write_checksums(const std::filesystem::path &folder,
                     const std::map<std::filesystem::path, Checksum> &known);

/// The name of a file that is missing, unlisted or not as listed. Empty if all is well.
std::string find_damaged_file(const std::filesystem::path &folder);
} // namespace duofrac
