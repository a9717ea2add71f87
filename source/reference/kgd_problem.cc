#include <duofrac/reference/kgd_problem.h>
#include <duofrac/reference/lubrication.h>

#include <boost/math/constants/constants.hpp>

#include <cmath>
#include <stdexcept>

namespace duofrac::reference
{
namespace
{
double twelve_mu(const KgdProblem &problem)
{
  return 12 * problem.viscosity;
}

/// Lag over length, in a crack that grows self-similarly under the present T_m.
double estimate_lag(const double toughness, const double dimensionless_time)
{
  const ScaledKgd problem{toughness, dimensionless_time};
  const FluidMesh mesh(24);
  const DiscreteCrack crack(problem, mesh, solve_self_similar(problem, mesh, 1));
  return 1 - crack.fluid_length / crack.length;
}
} // namespace

void KgdProblem::validate() const
{
  for (const double value : {plane_strain_modulus, viscosity, rate})
    if (!std::isfinite(value) || value <= 0)
      throw std::invalid_argument("A KGD problem needs a positive modulus, viscosity and rate.");
  for (const double value :
       {energy_release_rate, confining_stress, notch_length, carter_coefficient})
    if (!std::isfinite(value) || value < 0)
      throw std::invalid_argument("A KGD problem needs an energy release rate, confining stress, "
                                  "notch length and Carter coefficient of zero or more.");
  if (energy_release_rate == 0 && confining_stress == 0)
    throw std::invalid_argument("With neither toughness nor stress, nothing stops a KGD crack.");
}

double KgdProblem::dimensionless_toughness() const
{
  using boost::math::double_constants::pi;
  return std::sqrt(32 * plane_strain_modulus * energy_release_rate / pi) /
         std::pow(std::pow(plane_strain_modulus, 3) * rate * twelve_mu(*this), 0.25);
}

double KgdProblem::dimensionless_time(const double time) const
{
  return confining_stress / (plane_strain_modulus * strain_scale(time));
}

double KgdProblem::length_scale(const double time) const
{
  return std::sqrt(rate * time / strain_scale(time));
}

double KgdProblem::strain_scale(const double time) const
{
  return std::cbrt(twelve_mu(*this) / (plane_strain_modulus * time));
}

std::string KgdProblem::regime(const double time) const
{
  validate();
  if (!std::isfinite(time) || time <= 0)
    throw std::invalid_argument("A KGD regime needs a positive time.");
  const double toughness = dimensionless_toughness();
  const std::string dissipation = toughness > 4.13  ? "toughness-dominated"
                                  : toughness < 0.7 ? "viscosity-dominated"
                                                    : "transitional";
  const bool lags = estimate_lag(toughness, dimensionless_time(time)) > 0.01;
  return dissipation + (lags ? ", with fluid lag" : ", fluid lag under 1%");
}
} // namespace duofrac::reference
