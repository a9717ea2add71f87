#include <duofrac/base/text.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/gravity_warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
double spread_of(const std::vector<double> &values)
{
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return values.empty() ? 0 : *most - *least;
}

/// The fluid rests where p - rho g . x is uniform.
std::optional<std::string> find_unrest(const Parameters &p)
{
  const Tensor<1, 3> weight = p.fluid_weight<3>();
  std::vector<double> pressures, potentials;
  for (const Point<3> &point : lattice_over(p.domain))
    if (const Expression &upright = p.rock.permeability_along(p.dimension - 1);
        upright.uses_material_id() || upright(point) > 0) {
      pressures.push_back(p.in_situ.pore_pressure(point));
      potentials.push_back(pressures.back() - weight * point);
    }
  // Wide enough for 9.8 against 9.81, and for 0.433 psi/ft against water.
  constexpr double tolerance = 0.01;
  if (spread_of(potentials) <= tolerance * spread_of(pressures))
    return std::nullopt;
  return "In-situ state/Pore pressure: is not at rest, so the pore fluid flows from the start, "
         "driven by " +
         to_text(spread_of(potentials), 3) +
         " Pa. Unless that is meant, make its gradient Fluid/Density times In-situ state/Gravity, "
         "which is now " +
         to_text(weight.norm(), 4) + " Pa/m.";
}
} // namespace

std::vector<std::string> find_gravity_warnings(const Parameters &p)
{
  std::vector<std::string> warnings;
  if (p.fluid.density == 0 && to_point<3>(p.in_situ.gravity).norm() > 0)
    warnings.emplace_back("In-situ state/Gravity: has no effect, since Fluid/Density is 0. Set "
                          "that, to 1000 for water.");
  if (const auto unrest = find_unrest(p))
    warnings.push_back(*unrest);
  return warnings;
}
} // namespace duofrac
