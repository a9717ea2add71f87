#include <duofrac/base/text.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/stress_warnings.h>

namespace duofrac
{
namespace
{
/// Damage is driven by the stress plus the fluid's pressure. An isotropic compression of any size
/// is thus harmless: only what the pressure exceeds the least stress by counts.
template <int dim>
std::vector<std::string> find_excess_tension(const Parameters &p)
{
  for (const Point<3> &point : lattice_over(p.domain)) {
    const auto x = to_point<dim>({point[0], point[1], point[2]});
    const double tension =
        p.in_situ.pore_pressure(x) + principal_axes(p.in_situ.stress(x))[0].first;
    const double strength = Rock<dim>::at(x, p.rock, p.fluid).strength(p.phase_field.length_scale);
    // The crack's own field comes on top of it.
    if (tension > strength / 2)
      return {"In-situ state: the rock is in effective tension, although Compressive stress counts "
              "compression as positive. The pore pressure exceeds the least stress by " +
              to_text(tension, 3) + " Pa at " + parameters::to_text(to_coordinates(x)) +
              ", against a strength sqrt(3 E' Gc / (8 l)) of " + to_text(strength, 3) +
              " Pa, so a crack there may run by itself."};
  }
  return {};
}
} // namespace

std::vector<std::string> find_stress_warnings(const Parameters &p)
{
  if (!p.phase_field.evolves)
    return {};
  return p.dimension == 2 ? find_excess_tension<2>(p) : find_excess_tension<3>(p);
}
} // namespace duofrac
