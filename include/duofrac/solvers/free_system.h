#pragma once

#include <duofrac/solvers/block_matrix.h>
#include <duofrac/solvers/trilinos.h>

namespace duofrac
{
/// The unknowns of some blocks that a mask leaves free, numbered as one system for Trilinos.
class FreeSystem
{
public:
  /// Of the blocks from `first` to before `end`, where `mask` is zero. Collective.
  FreeSystem(const BlockVector &mask, unsigned int first, unsigned int end);

  /// Those of the matrix, with `shift` added to its diagonal if there is one. Collective.
  trilinos::Entries entries_of(const BlockMatrix &matrix, const BlockVector *shift = nullptr) const;

  /// The free entries that this rank owns.
  std::vector<double> gather(const BlockVector &vector) const;

  /// The other entries of those blocks become zero.
  void scatter(const std::vector<double> &values, BlockVector &vector) const;

private:
  unsigned int first, end;
  std::vector<std::pair<unsigned int, unsigned int>> unknowns; ///< by block and local index
  std::array<Vector, 3> numbers;                               ///< from 1, and 0 where not free
};
} // namespace duofrac
