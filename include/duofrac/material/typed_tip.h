#pragma once

#include <duofrac/material/rock.h>
#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// The tip of an initial crack, at the load at which a sharp one starts to grow.
///
/// A growing crack's sharp tip lies inside its process zone. A crack that was broken up to its
/// typed end would form that zone beyond it, and so act as a longer one. Each tip therefore starts
/// with the damage that this opening drives: the zone of a crack that has grown to the typed end.
/// Below that load the zone is elastic. doc/ridge.md has the origin of the numbers.
class TypedTip
{
public:
  /// The width of a process zone goes with this. It is the length scale, if that is two cells.
  static double zone_scale(const Parameters &p)
  {
    return std::sqrt(2 * p.phase_field.length_scale * p.domain.finest_cell_size);
  }

  /// Further behind its tip than this, the crack is fully broken.
  static double zone_length(const Parameters &p) { return 4 * zone_scale(p); }

  /// `of_cell` is the elasticity of the cut cells. The stiffer they are across, the stronger is the
  /// rock and the sharper the zone. A staircase of them has a wider core, and ends further out.
  template <int dim>
  TypedTip(const Parameters &p, const Rock<dim> &rock, const Elasticity<dim> &of_cell,
           const double half_length, const double core_width)
      : factor(0.8 * rock.tip_opening_factor())
  {
    const double l =
        zone_scale(p) * std::sqrt(1 - std::pow(of_cell.lambda / of_cell.constrained_modulus(), 2));
    // A zone acts as tips at a range of places, of which the longer cracks count more. So the
    // shorter the crack, the further back its zone must lie, and most if its front is curved.
    const double ratio = l / half_length;
    a = half_length / std::sqrt(1 + (dim == 2 ? 0.4 * ratio : 1) * ratio * ratio);
    end = a - half_length + 0.29 * l * core_width / p.domain.finest_cell_size;
    rounding = 0.3 * l;
  }

  /// At a distance beyond the tip: Sneddon's ellipse, which the zone's cohesion narrows and rounds.
  double opening(const double beyond) const
  {
    const double s = std::max(beyond - end, -a), behind = -s * (1 + std::min(s, 0.) / (2 * a));
    return factor * std::sqrt((std::hypot(behind, rounding) + behind) / 2);
  }

private:
  double factor, a, end, rounding;
};
} // namespace duofrac
