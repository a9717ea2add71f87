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

  /// 1 where the cell is broken and open, and 0 where it is far from either.
  double openness = 0;

  /// The strain of the compression that an open crack leaves along itself.
  SymmetricTensor<2, dim> held_strain;

  /// 1 in the wall of a finished crack, and 0 in its core and around its tip.
  double shelter = 0;

  /// The strain of the tension that the crack's faces bear without opening.
  SymmetricTensor<2, dim> face_strain;

  /// What is added to the identity in the gradient term of the surface energy.
  SymmetricTensor<2, dim> steering;

  /// Whether the crack lies in a symmetry plane, so that the mesh holds one of its faces only.
  bool is_mirrored = false;

  /// Whether, what is more, the cell touches that plane, and so is half of the crack's row.
  bool is_half_row = false;
};
} // namespace duofrac
