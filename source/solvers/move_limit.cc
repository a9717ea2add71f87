#include <duofrac/solvers/move_limit.h>

namespace duofrac
{
void MoveLimit::move(BlockVector &x, BlockVector target, const BlockVector &residual,
                     const double longest)
{
  constexpr unsigned int patience = 5;
  const bool has_overshot =
      turns_back(residual) && residual.l2_norm() > 2 * last_residual->l2_norm();
  limit =
      has_overshot && ++n_overshoots > patience ? std::max(last_move / 2, shortest) : 1.2 * limit;
  last_residual = residual;

  target -= x;
  const double distance = target.linfty_norm();
  last_move = std::min({distance, longest, limit});
  x.add(distance > last_move ? last_move / distance : 1, target);
}
} // namespace duofrac
