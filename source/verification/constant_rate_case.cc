#include <duofrac/base/text.h>
#include <duofrac/verification/constant_rate_case.h>

#include <stdexcept>

namespace duofrac
{
ConstantRateCase::ConstantRateCase(const Parameters &p) : ReferenceCase(p), end_time(p.time.end)
{
  problem = {setting.plane_strain_modulus,
             setting.energy_release_rate,
             p.fluid.consistency,
             p.injection.wells[0].rate.at_time(0) / setting.volume_share,
             setting.normal_stress - p.fluid.vapor_pressure,
             setting.radius,
             p.leak_off.carter_coefficient(to_point<3>(p.injection.locations[0])),
             p.fluid.flow_index,
             p.dimension};

  const bool is_radial = p.dimension == 3;
  flow_obstacle = first_obstacle(
      {{problem.confining_stress < 0, "the stress on the crack is below the vapor pressure"},
       {!p.injection.wells[0].rate.is_constant(), "the rate varies"},
       {problem.rate <= 0, "no fluid is pumped in"},
       {p.fluid.compressibility > 0 && !p.rock.is_porous(), "the fluid is compressible"},
       {!p.phase_field.evolves, "the phase field is prescribed"},
       {is_radial && problem.flow_index != 1, "the fluid of a radial fracture is not Newtonian"},
       {is_radial && problem.carter_coefficient > 0, "a radial fracture leaks off"}});
}

std::string ConstantRateCase::regime() const
{
  if (problem.rate <= 0)
    return "";
  std::string numbers = "K_m = " + to_text(problem.dimensionless_toughness(end_time), 3) +
                        ", T_m = " + to_text(problem.dimensionless_time(end_time), 3) +
                        " at the end";
  try {
    return numbers + ": " + problem.regime(end_time);
  } catch (const std::exception &) { // A run does not depend on a name for its regime.
    return numbers;
  }
}

std::string ConstantRateCase::solve()
{
  return history.emplace(problem, end_time).method();
}

std::optional<reference::SharpCrack> ConstantRateCase::crack_at(const double time) const
{
  return history.value().at(time);
}
} // namespace duofrac
