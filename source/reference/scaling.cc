#include <duofrac/reference/scaling.h>

#include <cmath>

namespace duofrac::reference
{
ScaledProblem to_scaled(const CrackProblem &problem, const double time)
{
  const double length = problem.length_scale(time);
  const double aperture = problem.strain_scale(time) * length;
  return {problem.dimensionless_toughness(time),
          problem.dimensionless_time(time),
          problem.notch_length / length,
          problem.carter_coefficient * std::sqrt(time) / aperture,
          problem.flow_index,
          problem.dimension};
}

SharpCrack to_si_units(SharpCrack crack, const CrackProblem &problem, const double time)
{
  const double length = problem.length_scale(time);
  const double aperture = problem.strain_scale(time) * length;
  const double pressure = problem.strain_scale(time) * problem.plane_strain_modulus;

  crack.length *= length;
  crack.fluid_length *= length;
  crack.inlet_aperture *= aperture;
  crack.inlet_net_pressure *= pressure;
  for (std::size_t i = 0; i < crack.position.size(); ++i) {
    crack.position[i] *= length;
    crack.aperture[i] *= aperture;
    crack.net_pressure[i] *= pressure;
  }
  return crack;
}
} // namespace duofrac::reference
