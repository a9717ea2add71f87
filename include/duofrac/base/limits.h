#pragma once

#include <cstddef>

/// Far above real use. Input beyond them is a mistake, and is refused before it exhausts the
/// machine. doc/input.md lists them.
namespace duofrac::limits
{
inline constexpr std::size_t parameter_file_megabytes = 4;
inline constexpr std::size_t table_megabytes = 32;
inline constexpr std::size_t lines_above_header = 1000;
inline constexpr std::size_t mesh_megabytes = 512;
inline constexpr std::size_t include_depth = 20;
inline constexpr std::size_t included_files = 200;

/// muparser takes 20000 characters. The rest is room for the switches of a formula.
inline constexpr std::size_t formula_characters = 19'990;
inline constexpr std::size_t formula_depth = 500;

/// Every rank holds the whole coarse mesh.
inline constexpr std::size_t coarse_cells = 2'000'000;

/// On a larger mesh the widest field, of 7 or 13 numbers at a node, overflows the 32-bit indices.
constexpr std::size_t cells(const unsigned int dim)
{
  return dim == 2 ? 400'000'000 : 200'000'000;
}
} // namespace duofrac::limits
