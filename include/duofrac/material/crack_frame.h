#pragma once

#include <duofrac/base/tensors.h>

namespace duofrac
{
/// A summary of the first facet in a cell, for programs that read State::frames. All is zero in a
/// cell without one. The laws read State::ridge.
template <int dim>
struct CrackFrame
{
  Tensor<1, dim> normal;
  double row_width = 0;                          ///< the aperture over the crack content
  double core_width = 0;                         ///< Facet::core_width
  double openness = 0;                           ///< Facet::broken
  bool is_mirrored = false, is_half_row = false; ///< both Facet::is_mirrored

  /// Always zero.
  double shelter = 0;
  SymmetricTensor<2, dim> held_strain, face_strain, steering;
};
} // namespace duofrac
