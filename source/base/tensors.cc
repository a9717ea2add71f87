#include <duofrac/base/tensors.h>

namespace duofrac
{
std::array<Tensor<1, 3>, 2> tangents_of(const Tensor<1, 3> &n)
{
  Tensor<1, 3> first = std::abs(n[0]) > std::abs(n[1]) ? Tensor<1, 3>({-n[2], 0., n[0]})
                                                       : Tensor<1, 3>({0., n[2], -n[1]});
  first /= first.norm();
  return {{first, cross_product_3d(n, first)}};
}

PrincipalAxes<3> principal_axes(const SymmetricTensor<2, 3> &t)
{
  // The cubic's root that lies apart from the other two is accurate in closed form, and so is its
  // axis. Mohr's circle gives the rest. This is several times faster than deal.II's iteration.
  const double mean = trace(t) / 3;
  SymmetricTensor<2, 3> shape = t - mean * identity<3>();
  const double size = shape.norm() / std::sqrt(6.);
  if (!(size > 1e-14 * std::abs(mean)))
    return {{{mean, Point<3>(1, 0, 0)}, {mean, Point<3>(0, 1, 0)}, {mean, Point<3>(0, 0, 1)}}};
  shape /= size;
  const double cosine = determinant(shape) / 2;
  const double root =
      std::copysign(2 * std::cos(std::acos(std::min(std::abs(cosine), 1.)) / 3), cosine);

  const Tensor<2, 3> singular = shape - root * identity<3>();
  Tensor<1, 3> axis;
  for (unsigned int i = 0; i < 3; ++i)
    if (const Tensor<1, 3> normal = cross_product_3d(singular[i], singular[(i + 1) % 3]);
        normal.norm_square() > axis.norm_square())
      axis = normal;
  axis /= axis.norm();

  const auto [a, b] = tangents_of(axis);
  const Tensor<1, 3> image = t * a;
  SymmetricTensor<2, 2> in_plane;
  in_plane[0][0] = a * image;
  in_plane[0][1] = b * image;
  in_plane[1][1] = b * (t * b);
  const PrincipalAxes<2> others = principal_axes(in_plane);

  PrincipalAxes<3> axes;
  axes[root > 0 ? 0 : 2] = {axis * (t * axis), axis};
  for (unsigned int i = 0; i < 2; ++i)
    axes[root > 0 ? i + 1 : i] = {others[i].first,
                                  others[i].second[0] * a + others[i].second[1] * b};
  return axes;
}
} // namespace duofrac
