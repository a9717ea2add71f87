#pragma once

#include <mpi.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// A write gets there whole or leaves the file as it was, since half a table can pass for a result.
// The functions of one rank throw std::filesystem::filesystem_error; see on_first_rank().

namespace duofrac
{
void write_file(const std::filesystem::path &file, const std::string &text);

void append_to_file(const std::filesystem::path &file, const std::string &text);

/// Writes the pieces of all ranks, in their order. Collective; throws RunError.
///
/// Each rank writes its own. If that fails, or not all ranks see the folder, the pieces
/// pass through rank 0 one at a time, which also finds the cause of a failure.
void write_in_turn(const std::filesystem::path &file, const std::string &piece,
                   MPI_Comm communicator);

/// The same for a file of several sections, of each of which every rank has a piece.
void write_sections_in_turn(const std::filesystem::path &file,
                            const std::vector<std::string_view> &pieces, MPI_Comm communicator);

/// Waits until a file, or a folder's list of names, would outlast a power cut.
void flush_to_disk(const std::filesystem::path &path);

/// None if the file cannot be read.
std::vector<std::string> read_lines(const std::filesystem::path &file);
} // namespace duofrac
