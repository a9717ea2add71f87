#pragma once

#include <duofrac/base/knob.h>
#include <duofrac/material/crack_response.h>
#include <duofrac/material/rheology.h>
#include <duofrac/material/rock.h>

namespace duofrac
{
/// The cubic law over one time step, with a floor.
///
/// Behind a moving tip the flux is the aperture times the tip's speed. What passes within a step
/// thus goes with the mean aperture of that step, and the pressure's slope at its end with the last
/// one. The transmissivity is w^2 w_mean / 12, or the tip would run ahead in a long step.
///
/// A shut crack would conduct nothing, and fluid could never reach the process zone. The floor
/// gives it a hydraulic aperture that vanishes with the length scale.
template <int dim>
class CrackConductivity
{
public:
  /// The flux against the pressure's gradient, and its derivatives.
  struct Backflow
  {
    Tensor<1, dim> value, by_aperture;
    Tensor<2, dim> by_gradient;
  };

  /// `old_aperture` is the thickness of the fluid at the start of the step.
  CrackConductivity(const Rock<dim> &rock, const parameters::Fluid &fluid, const double floor_factor,
                    const double length_scale, const double aperture, const double old_aperture)
      : w(aperture),
        old_w(old_aperture),
        floor(floor_factor * rock.tip_opening_factor() * std::sqrt(length_scale)),
        rheology(fluid, 1e-3 * rock.energy_release_rate / length_scale)
  {
  }

  /// 1 / mu, where the pressure has the given slope.
  double fluidity(const double slope) const
  {
    return rheology.is_newtonian() ? 1 / rheology.consistency
                                   : rheology.fluidity(wall_distance() * slope);
  }

  /// `conduction` turns a transmissivity into the conductivity of the cell.
  Backflow backflow(const SymmetricTensor<2, dim> &conduction, const double phase_field,
                    const Tensor<1, dim> &gradient) const
  {
    static const double rest = knob("REST", 0.01), power = knob("POWER", 4);
    const double shut = floor * floor * floor * (std::pow(stiffness_loss(phase_field), power) + rest);
    const double mean_w = (w + std::min(old_w, w)) / 2;
    const SymmetricTensor<2, dim> factor = fluidity(gradient.norm()) / 12 * conduction;

    Backflow flow;
    flow.by_gradient = (w * w * mean_w + shut) * factor;
    flow.value = flow.by_gradient * gradient;
    flow.by_aperture = w * (2 * mean_w + (old_w < w ? w / 2 : w)) * (factor * gradient);
    if (rheology.is_newtonian())
      return flow;

    const double b = wall_distance(), thinning = rheology.thinning(b * gradient.norm());
    flow.by_gradient += thinning * b * b * outer_product(flow.value, gradient);
    flow.by_aperture += thinning * gradient.norm_square() * w * w / (8 * b) * flow.value;
    return flow;
  }

private:
  /// Half of the hydraulic aperture.
  double wall_distance() const { return std::cbrt(w * w * w + floor * floor * floor) / 2; }

  double w, old_w, floor;
  Rheology rheology;
};
} // namespace duofrac
