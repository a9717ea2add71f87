#pragma once

#include <duofrac/base/row.h>

#include <filesystem>

namespace duofrac
{
/// Appends a row, and gives all rows the columns that any has. Returns whether the header changed.
bool extend_table(std::vector<Row> &rows, const Row &row);

void write_csv(const std::filesystem::path &file, const std::vector<Row> &rows);

/// Reads what write_csv() wrote.
std::vector<Row> read_own_csv(const std::filesystem::path &file);
} // namespace duofrac
