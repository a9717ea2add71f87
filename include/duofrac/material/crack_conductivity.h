#pragma once

#include <duofrac/material/crack_response.h>
#include <duofrac/material/rheology.h>
#include <duofrac/material/rock.h>

namespace duofrac
{
/// The cubic law, K_c = w^2 zeta_c / 12, with a floor.
///
/// A shut crack would conduct nothing, and fluid could never reach the process zone. The floor
/// gives it a hydraulic aperture that vanishes with the length scale. It is weak across the crack
/// and toward the rim of the band, or the flanks would flood and the band widen.
template <int dim>
class CrackConductivity
{
public:
  /// K_c / mu times the pressure gradient, and its derivatives.
  struct Backflow
  {
    Tensor<1, dim> value, by_content;
    Tensor<2, dim> by_gradient;
  };

  CrackConductivity(const Rock<dim> &rock, const parameters::Fluid &fluid,
                    const double floor_factor, const double length_scale,
                    const CrackFrame<dim> &frame)
      : frame(frame),
        floor(floor_factor * rock.tip_opening_factor() * std::sqrt(length_scale)),
        rheology(fluid, 1e-3 * rock.energy_release_rate / length_scale)
  {
  }

  double aperture(const double content) const { return content * frame.row_width; }

  /// 1 / mu, where the pressure has the given slope.
  double fluidity(const double content, const double slope) const
  {
    return rheology.is_newtonian() ? 1 / rheology.consistency
                                   : rheology.fluidity(wall_distance(content) * slope);
  }

  /// K_c stays diagonal, so that fluid never flows against the pressure.
  Backflow backflow(const double content, const double phase_field,
                    const Tensor<1, dim> &gradient) const
  {
    const double w = aperture(content), loss = stiffness_loss(phase_field);
    const double shut = floor * floor * floor * (loss * loss * loss * loss + 0.01);
    const double factor = fluidity(content, gradient.norm()) / (12 * frame.row_width);

    Backflow flow;
    for (unsigned int d = 0; d < dim; ++d)
      flow.by_gradient[d][d] =
          factor * (w * w * w + shut * (1 - 0.9 * frame.normal[d] * frame.normal[d]));
    flow.value = flow.by_gradient * gradient;
    flow.by_content = 3 * factor * w * w * frame.row_width * gradient;
    if (rheology.is_newtonian())
      return flow;

    const double b = wall_distance(content), thinning = rheology.thinning(b * gradient.norm());
    flow.by_gradient += thinning * b * b * outer_product(flow.value, gradient);
    flow.by_content +=
        thinning * gradient.norm_square() * w * w * frame.row_width / (8 * b) * flow.value;
    return flow;
  }

private:
  /// Half of the hydraulic aperture.
  double wall_distance(const double content) const
  {
    return std::cbrt(std::pow(aperture(content), 3) + floor * floor * floor) / 2;
  }

  const CrackFrame<dim> &frame;
  double floor;
  Rheology rheology;
};
} // namespace duofrac
