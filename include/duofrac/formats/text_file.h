#pragma once

#include <filesystem>
#include <string>

namespace duofrac
{
/// The content of a file. Throws InputError if it cannot be read or is too large.
std::string read_bytes(const std::filesystem::path &file, std::size_t max_megabytes);

/// Text in UTF-8, UTF-16, UTF-32 or Windows-1252, as UTF-8 with a plain \n at the end of a line.
/// The spaces, minus signs and quotes of word processors become those of ASCII, except between
/// straight double quotes, where they may be part of a file's name.
std::string decoded(const std::string &bytes);

/// Both of the above, for a file that must hold text.
std::string read_text_file(const std::filesystem::path &file, std::size_t max_megabytes);

/// The file that a user in `directory` means by `name`, which may have quotes or backslashes.
std::filesystem::path find_file(const std::string &name, const std::filesystem::path &directory);

/// The inverse of unquoted(): a quote in the name is doubled.
std::string in_quotes(const std::string &name);

/// Trimmed, and with ASCII in place of typographic and full-width forms: a cell or a column's name.
std::string plain_cell(const std::string &text);
} // namespace duofrac
