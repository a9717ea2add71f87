#include <duofrac/checkpoints/stored_cells.h>

#include <algorithm>
#include <stdexcept>

namespace duofrac
{
StoredCells::StoredCells(const std::filesystem::path &file) : keys(file)
{
  for (const CellKey *first = keys.begin(); first != keys.end();) {
    const CellKey *last = std::partition_point(first, keys.end(), [&](const CellKey &key) {
      return key.coarse_cell == first->coarse_cell;
    });
    by_coarse_cell[first->coarse_cell] = {first, last};
    first = last;
  }
}

std::size_t StoredCells::find(const CellKey &cell) const
{
  const auto [first, last] = by_coarse_cell.at(cell.coarse_cell);
  const CellKey *found =
      std::partition_point(first, last, [&](const CellKey &key) { return key.path < cell.path; });
  if (found == last || found->path != cell.path || found->level < cell.level)
    throw std::logic_error("The mesh of the checkpoint could not be rebuilt.");
  return found - keys.begin();
}
} // namespace duofrac
