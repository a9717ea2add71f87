#pragma once

#include <filesystem>
#include <functional>
#include <string>

/// The tables, logs and meshes that entries name.
namespace duofrac::data_files
{
using Replacement = std::function<std::filesystem::path(const std::filesystem::path &)>;

/// Whether the whole value of this entry is the name of a file.
bool is_file_entry(const std::string &entry_path);

/// The text of an entry, with another name in place of each file that it names.
std::string replace(const std::string &entry_path, const std::string &text,
                    const Replacement &replacement);

/// The CRC-32, in eight hexadecimal digits.
std::string checksum(const std::string &bytes);

/// Empty if the file cannot be read.
std::string checksum_of_file(const std::filesystem::path &file);
} // namespace duofrac::data_files
