#include <duofrac/solvers/anderson.h>

namespace duofrac
{
void Anderson::accelerate(const BlockVector &x, BlockVector &image)
{
  Iterate newest{image, image};
  newest.residual -= x;
  if (!history.empty() && newest.residual.l2_norm() >= history.front().residual.l2_norm() &&
      newest.residual * history.front().residual > 0)
    restart();

  // Least squares by Gram-Schmidt on the differences of the residuals. Those of the images follow
  // each operation, which saves the triangular solve.
  std::vector<Iterate> basis;
  for (const Iterate &older : history) {
    Iterate difference = newest;
    difference.image -= older.image;
    difference.residual -= older.residual;
    const double full_norm = difference.residual.l2_norm();
    for (const Iterate &direction : basis) {
      const double overlap = difference.residual * direction.residual;
      difference.residual.add(-overlap, direction.residual);
      difference.image.add(-overlap, direction.image);
    }
    const double norm = difference.residual.l2_norm();
    if (norm <= 1e-6 * full_norm)
      break;
    difference.residual /= norm;
    difference.image /= norm;
    image.add(-(newest.residual * difference.residual), difference.image);
    basis.push_back(std::move(difference));
  }

  history.push_front(std::move(newest));
  history.resize(std::min<std::size_t>(history.size(), depth));
}
} // namespace duofrac
