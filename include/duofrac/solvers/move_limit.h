#pragma once

#include <duofrac/base/vectors.h>

#include <optional>

namespace duofrac
{
/// Reins in a fixed-point iteration that keeps overshooting.
///
/// A map may be steep on one side of its fixed point and flat on the other. Secants then miss that
/// point for ever, but moves that are halved after each overshoot close in on it.
class MoveLimit
{
public:
  explicit MoveLimit(const double shortest) : shortest(shortest) {}

  /// Moves x toward `target`, and no entry by more than `longest`. `residual` is G(x) - x.
  /// Collective.
  void move(BlockVector &x, BlockVector target, const BlockVector &residual, double longest);

  /// For when the next residual cannot be compared with the last.
  void restart() { last_residual.reset(); }

  /// Whether a residual points against that of the last move. Collective.
  bool turns_back(const BlockVector &residual) const
  {
    return last_residual && residual * *last_residual < 0;
  }

private:
  double shortest, limit = std::numeric_limits<double>::infinity(), last_move = 0;
  unsigned int n_overshoots = 0;
  std::optional<BlockVector> last_residual;
};
} // namespace duofrac
