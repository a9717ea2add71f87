#pragma once

#include <duofrac/checkpoints/mapped_array.h>

#include <cstdint>
#include <map>
#include <utility>

namespace duofrac
{
struct CellKey
{
  std::uint32_t coarse_cell, level;

  /// The child taken on each level, from the top bit down. A first child shares its parent's.
  std::uint64_t path;
};

/// Searches a checkpoint's cells without reading them all. Those of one coarse cell stand together,
/// by rising path.
class StoredCells
{
public:
  explicit StoredCells(const std::filesystem::path &file);

  /// The place of a cell, or that of its first descendant.
  std::size_t find(const CellKey &cell) const;

  bool is_refined(const CellKey &cell) const { return keys[find(cell)].level > cell.level; }

private:
  MappedArray<CellKey> keys;
  std::map<std::uint32_t, std::pair<const CellKey *, const CellKey *>> by_coarse_cell;
};
} // namespace duofrac
