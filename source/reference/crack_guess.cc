#include <duofrac/reference/crack_guess.h>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>

namespace duofrac::reference
{
namespace
{
double guess_fluid_length(const ScaledProblem &problem, const double time)
{
  using boost::math::double_constants::two_pi;
  const double viscous_length = std::pow(time, problem.length_exponent());
  const double toughness =
      problem.toughness * std::pow(time, problem.strain_exponent()) / std::sqrt(viscous_length);

  // Toughness does not hold back a fluid that is still inside the notch.
  const double restraint = problem.notch_length > 0 ? 1 : 1 + toughness;
  const double if_sealed = viscous_length / std::pow(restraint, 1 / (problem.dimension - 0.5));
  const double if_leaky = std::sqrt(time) / (two_pi * problem.carter_coefficient);
  return std::min(if_sealed, if_leaky);
}

/// Over the fluid length. It is long where the pressure exceeds the stress, and ends with the notch
/// at the latest.
double guess_lag(const ScaledProblem &problem, const double fluid_length, const double pressure)
{
  if (problem.notch_length == 0)
    return 0.1;
  const double excess = pressure / problem.stress;
  return std::min({problem.notch_length / fluid_length,
                   std::pow(excess, 1.0 / (problem.dimension - 1)),
                   std::pow(excess, 1 / problem.strain_exponent())});
}

/// The first unknown. A tip at the end of the notch feels the fluid as a distant force.
double guess_tip(const ScaledProblem &problem, const double fluid_length, const double lag,
                 const double pressure)
{
  const double length = fluid_length * (1 + lag);
  if (problem.notch_length == 0)
    return std::log(length);
  if (length < problem.notch_length)
    return std::log(length / problem.notch_length);
  return std::log1p(pressure * std::sqrt(length) / std::pow(1 + lag, problem.dimension - 1));
}
} // namespace

Unknowns guess_crack(const ScaledProblem &problem, const FluidMesh &mesh, const double time)
{
  const double fluid_length = guess_fluid_length(problem, time);
  const double pressure =
      std::pow(fluid_length, -problem.strain_exponent() / problem.length_exponent()) / 2;
  const double lag = guess_lag(problem, fluid_length, pressure);

  Unknowns unknowns(mesh.front + 1);
  unknowns.front() = guess_tip(problem, fluid_length, lag, pressure);
  unknowns.back() = std::log1p(lag / mesh.to_front[mesh.front - 1]);
  // Behind a viscous tip the pressure goes as the distance to the power -n / (n + 2).
  for (unsigned int node = 1; node < mesh.front; ++node)
    unknowns[node] =
        pressure * mesh.weight[node] /
        std::pow(std::min(mesh.to_front[node] + lag, 1.0), 1 + problem.strain_exponent());
  return unknowns;
}
} // namespace duofrac::reference
