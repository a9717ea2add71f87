#pragma once

#include <duofrac/base/vectors.h>

namespace duofrac
{
/// The range of each unknown. Equal bounds prescribe it, and take it out of the problem.
struct Bounds
{
  /// All unknowns are free.
  explicit Bounds(const BlockVector &model);

  void prescribe(const unsigned int block, const unsigned int index, const double value)
  {
    lower.block(block).local_element(index) = upper.block(block).local_element(index) = value;
  }

  bool is_prescribed(const unsigned int block, const unsigned int index) const
  {
    return lower.block(block).local_element(index) == upper.block(block).local_element(index);
  }

  /// Moves the owned entries of x into their ranges.
  void project(BlockVector &x) const;

  BlockVector lower, upper;
};
} // namespace duofrac
