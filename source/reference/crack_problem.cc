#include <duofrac/reference/crack_problem.h>
#include <duofrac/reference/lubrication.h>

#include <boost/math/constants/constants.hpp>

#include <cmath>
#include <stdexcept>
#include <utility>

namespace duofrac::reference
{
namespace
{
/// M', which is 12 mu for a Newtonian fluid.
double slot_consistency(const CrackProblem &problem)
{
  const double n = problem.flow_index;
  return 2 * std::pow(4 + 2 / n, n) * problem.viscosity;
}

/// Lag over length, in a crack that grows self-similarly under the present K_m and T_m.
double estimate_lag(ScaledProblem problem)
{
  problem.notch_length = problem.carter_coefficient = 0;
  const FluidMesh mesh(24);
  const DiscreteCrack crack(problem, mesh, solve_self_similar(problem, mesh, 1));
  return 1 - crack.fluid_length / crack.length;
}
} // namespace

void CrackProblem::validate() const
{
  for (const double value : {plane_strain_modulus, viscosity, rate, flow_index})
    if (!std::isfinite(value) || value <= 0)
      throw std::invalid_argument(
          "A crack needs a positive modulus, viscosity, rate and flow index.");
  for (const double value :
       {energy_release_rate, confining_stress, notch_length, carter_coefficient})
    if (!std::isfinite(value) || value < 0)
      throw std::invalid_argument("A crack needs an energy release rate, confining stress, "
                                  "notch length and Carter coefficient of zero or more.");
  if (energy_release_rate == 0 && confining_stress == 0)
    throw std::invalid_argument("With neither toughness nor stress, nothing stops a crack.");
  if (dimension != 2 && (dimension != 3 || flow_index != 1 || carter_coefficient > 0))
    throw std::invalid_argument("A crack is either in plane strain, or radial with a Newtonian "
                                "fluid and no leak-off.");
}

double CrackProblem::dimensionless_toughness(const double time) const
{
  using boost::math::double_constants::pi;
  return std::sqrt(32 * plane_strain_modulus * energy_release_rate / pi) /
         (plane_strain_modulus * strain_scale(time) * std::sqrt(length_scale(time)));
}

double CrackProblem::dimensionless_time(const double time) const
{
  return confining_stress / (plane_strain_modulus * strain_scale(time));
}

double CrackProblem::length_scale(const double time) const
{
  return std::pow(rate * time / strain_scale(time), 1.0 / dimension);
}

double CrackProblem::strain_scale(const double time) const
{
  return std::pow(slot_consistency(*this) / (plane_strain_modulus * std::pow(time, flow_index)),
                  1 / (flow_index + 2));
}

std::string CrackProblem::regime(const double time) const
{
  validate();
  if (!std::isfinite(time) || time <= 0)
    throw std::invalid_argument("A regime needs a positive time.");
  const double toughness = dimensionless_toughness(time);
  const auto [viscous_below, tough_above] =
      dimension == 2 ? std::pair(0.7, 4.13) : std::pair(1.0, 3.5);
  const std::string dissipation = toughness > tough_above     ? "toughness-dominated"
                                  : toughness < viscous_below ? "viscosity-dominated"
                                                              : "transitional";
  const bool lags = estimate_lag(to_scaled(*this, time)) > 0.01;
  return dissipation + (lags ? ", with fluid lag" : ", fluid lag under 1%");
}
} // namespace duofrac::reference
