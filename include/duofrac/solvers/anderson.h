#pragma once

#include <duofrac/base/vectors.h>

#include <deque>

namespace duofrac
{
/// Anderson's acceleration of a fixed-point iteration x -> G(x).
///
/// Its secants seek any root of the residual G(x) - x, or else the least residual. A running crack
/// must not be drawn back to either, but go on downhill. So where the residual grows without
/// turning round, or a secant leads against it, the history is dropped, and plain steps are taken
/// whose length doubles. An overshoot keeps the history, which brackets the solution.
class Anderson
{
public:
  explicit Anderson(const unsigned int depth) : depth(depth) {}

  /// Replaces `image`, which is G(x), by the next iterate. Collective.
  void accelerate(const BlockVector &x, BlockVector &image);

  void restart()
  {
    history.clear();
    stride = 1;
  }

private:
  struct Iterate
  {
    BlockVector image, residual;
  };

  void extrapolate(const Iterate &newest, BlockVector &image) const;

  unsigned int depth;
  double stride = 1;           ///< of the plain steps
  std::deque<Iterate> history; ///< the newest first
};
} // namespace duofrac
