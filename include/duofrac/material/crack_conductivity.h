#pragma once

#include <duofrac/material/rheology.h>
#include <duofrac/material/rock.h>

namespace duofrac
{
/// The cubic law, with a floor. The flux is the fluid's speed, w^2 |grad p| / (12 mu), times the
/// thickness that moves; ChannelFlow says why the two apertures may differ.
///
/// A process zone closes in a cusp, which would hold the fluid back far more than a sharp tip does.
/// The floor is the hydraulic aperture at which both lose the same energy: see doc/theory.md.
template <int dim>
class CrackConductivity
{
public:
  /// The flux against the pressure's gradient, and its derivatives.
  struct Backflow
  {
    Tensor<1, dim> value, by_aperture, by_thickness;
    Tensor<2, dim> by_gradient;
  };

  CrackConductivity(const Rock<dim> &rock, const parameters::Fluid &fluid, const double floor,
                    const double length_scale, const double aperture, const double thickness)
      : w(aperture),
        thickness(std::max(thickness, 0.)),
        floor(floor),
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
  Backflow backflow(const SymmetricTensor<2, dim> &conduction, const Tensor<1, dim> &gradient) const
  {
    const SymmetricTensor<2, dim> factor = fluidity(gradient.norm()) / 12 * conduction;

    Backflow flow;
    flow.by_gradient = (w * w * thickness + floor * floor * floor) * factor;
    flow.value = flow.by_gradient * gradient;
    flow.by_aperture = 2 * w * thickness * (factor * gradient);
    flow.by_thickness = w * w * (factor * gradient);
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

  double w, thickness, floor;
  Rheology rheology;
};
} // namespace duofrac
