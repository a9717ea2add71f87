#pragma once

#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// The overall shape of each sheet: the ellipse that has the moments of its fixed facets, and of
/// their images in the mirrors that it touches.
template <int dim>
class Footprints
{
public:
  /// Collective.
  Footprints(const Mesh<dim> &mesh, const Mirrors &mirrors, const Ridge<dim> &ridge);

  /// The outward normal of that ellipse, were it so large as to pass through x. It is not of unit
  /// length.
  Tensor<1, dim> outward(const unsigned int crack, const Point<dim> &x) const
  {
    return ellipses[crack].inverse_moment * (x - ellipses[crack].centre);
  }

private:
  struct Ellipse
  {
    Point<dim> centre;
    SymmetricTensor<2, dim> inverse_moment; ///< within its plane
  };

  std::vector<Ellipse> ellipses;
};
} // namespace duofrac
