#pragma once

#include <mpi.h>

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace duofrac
{
struct Checksum
{
  std::uint64_t size = 0, crc = 0; ///< CRC-32
};

/// That of the pieces of all ranks in turn, on rank 0. Collective.
Checksum checksum_in_turn(const std::string &piece, MPI_Comm communicator);

/// Lists those of all files of a new checkpoint in its checksums.txt. The `known` files are not
/// read.
void write_checksums(const std::filesystem::path &folder,
                     const std::map<std::filesystem::path, Checksum> &known);

/// The name of a file that is missing or not as listed. Empty if all is well. Files that are not
/// listed are the user's.
std::string find_damaged_file(const std::filesystem::path &folder);

/// The files in a folder that belong to a checkpoint, its list last. None if it holds no
/// checkpoint.
std::vector<std::filesystem::path> files_of_checkpoint(const std::filesystem::path &folder);
} // namespace duofrac
