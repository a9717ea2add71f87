#include <duofrac/solvers/anderson.h>

namespace duofrac
{
void Anderson::extrapolate(const Iterate &newest, BlockVector &image) const
{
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
}

void Anderson::accelerate(const BlockVector &x, BlockVector &image)
{
  Iterate newest{image, image};
  newest.residual -= x;
  if (!history.empty()) {
    const BlockVector &last = history.front().residual;
    const double size = newest.residual.l2_norm(), last_size = last.l2_norm();
    const double overlap = newest.residual * last;
    extrapolate(newest, image);
    BlockVector move = image;
    move -= x;
    if (overlap < 0)
      stride = 1;
    else if (size >= last_size || move * newest.residual < 0) {
      // Only a residual that keeps its shape can be followed far.
      const bool keeps_shape = overlap > 0.9 * size * last_size;
      if (keeps_shape)
        stride = std::min(2 * stride, 1e3);
      history.clear();
      image = x;
      image.add(keeps_shape ? stride : 1, newest.residual);
    }
  }
  history.push_front(std::move(newest));
  history.resize(std::min<std::size_t>(history.size(), depth));
}
} // namespace duofrac
