#pragma once

#include <duofrac/base/row.h>

#include <mpi.h>

#include <filesystem>

namespace duofrac
{
/// Appends a row, and gives all rows the columns that any has. Returns whether the header changed.
bool extend_table(std::vector<Row> &rows, const Row &row);

void write_csv(const std::filesystem::path &file, const std::vector<Row> &rows);

/// The rows of all ranks, in their order. Collective; throws RunError.
void write_csv_in_turn(const std::filesystem::path &file, const std::vector<Row> &rows,
                       MPI_Comm communicator);

/// Reads what write_csv() wrote.
std::vector<Row> read_own_csv(const std::filesystem::path &file);
} // namespace duofrac
