#pragma once

#include <duofrac/base/tensors.h>

namespace duofrac
{
/// How the crack crosses one cell. The laws need it to be independent of the mesh.
template <int dim>
struct CrackFrame
{
  /// A unit vector, up to its sign; zero away from any crack.
  Tensor<1, dim> normal;

  /// The aperture over the crack content: h for a crack along the mesh.
  double row_width = 0;

  /// The width of the zone that must break for the crack to open: h for a crack along the mesh.
  double core_width = 0;

  /// The share of the shear along the crack that meets no resistance: 1 where it is open.
  double slip = 0;

  /// What is added to the identity in the gradient term of the surface energy.
  SymmetricTensor<2, dim> steering;

  /// Whether the crack lies in a symmetry plane, so that the mesh holds one of its faces only.
  bool is_mirrored = false;
};
} // namespace duofrac
