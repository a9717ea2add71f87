#pragma once

#include <duofrac/base/vectors.h>

#include <deque>

namespace duofrac
{
/// Anderson's acceleration of a fixed-point iteration x -> G(x).
///
/// It forgets its history whenever the residual grows without turning round. A running crack then
/// follows the plain iteration, which lowers the energy, and is not drawn back to an unstable
/// equilibrium. An overshoot keeps the history, which brackets the solution.
class Anderson
{
public:
  explicit Anderson(const unsigned int depth) : depth(depth) {}

  /// Replaces `image`, which is G(x), by the next iterate. Collective.
  void accelerate(const BlockVector &x, BlockVector &image);

  void restart() { history.clear(); }

private:
  struct Iterate
  {
    BlockVector image, residual;
  };

  unsigned int depth;
  std::deque<Iterate> history; ///< the newest first
};
} // namespace duofrac
