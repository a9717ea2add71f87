#pragma once

#include <filesystem>
#include <string>

namespace duofrac
{
/// Lists the CRC-32 and the size of a checkpoint's files in its checksums.txt.
void write_checksums(const std::filesystem::path &folder);

/// The name of a file that is missing, unlisted or not as listed. Empty if all is well.
std::string find_damaged_file(const std::filesystem::path &folder);
} // namespace duofrac
