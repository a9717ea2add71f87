#pragma once

#include <duofrac/material/crack_response.h>

namespace duofrac
{
/// The cubic law for a crack that fills one row of cells, with a floor.
///
/// A shut crack would conduct nothing, and fluid could never reach the process zone. The floor
/// gives it a hydraulic aperture that vanishes with the length scale. It is weak across the crack
/// and toward the rim of the band, or the flanks would flood and the band widen.
struct CrackConductivity
{
  template <int dim>
  CrackConductivity(const Rock<dim> &rock, const double floor_factor, const double length_scale,
                    const double cell_size, const double viscosity)
      : row_width(cell_size),
        factor(1 / (12 * cell_size * viscosity)),
        floor_cubed(std::pow(floor_factor * rock.tip_opening_factor() * std::sqrt(length_scale), 3))
  {
  }

  double aperture(const double content) const { return content * row_width; }

  /// K_c / mu. It stays diagonal, so that fluid never flows against the pressure.
  template <int dim>
  SymmetricTensor<2, dim> mobility(const double content, const double phase_field,
                                   const Tensor<1, dim> &normal) const
  {
    const double w = aperture(content), loss = stiffness_loss(phase_field);
    const double floor = floor_cubed * (loss * loss * loss * loss + 0.01);
    SymmetricTensor<2, dim> mobility;
    for (unsigned int d = 0; d < dim; ++d)
      mobility[d][d] = factor * (w * w * w + floor * (1 - 0.9 * normal[d] * normal[d]));
    return mobility;
  }

  /// The derivative of mobility() by the content.
  double mobility_slope(const double content) const
  {
    return 3 * factor * aperture(content) * aperture(content) * row_width;
  }

  double row_width, factor, floor_cubed;
};
} // namespace duofrac
