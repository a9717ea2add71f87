#include <duofrac/reference/flow_residual.h>

#include <algorithm>
#include <cmath>

namespace duofrac::reference
{
FlowResidual::FlowResidual(const Lubrication &lubrication, const Unknowns &unknowns,
                           const DiscreteCrack *neighbor)
    : crack(lubrication.problem, lubrication.mesh, unknowns, neighbor),
      values(unknowns.size()),
      equations(lubrication),
      shape(lubrication.problem.shape()),
      flux(unknowns.size()),
      resistance(unknowns.size()),
      growth_rate(log_sizes(crack))
{
  CarterLeakOff leak_off = equations.earlier_leak_off;
  leak_off.advance(equations.time, crack.fluid_length);
  compute_flux(leak_off);
  compute_resistance();

  total_volume = crack.opening[0].volume + leak_off.volume();
  values.front() = std::log(total_volume / (equations.time / shape.n_sectors));
  for (unsigned int i = 1; i < equations.mesh.front; ++i)
    values[i] = crack.drop[i] - resistance[i] * flux[i];
  values.back() = std::min(front_margin(), unknowns.back()); // Either is zero, neither negative
}

void FlowResidual::differentiate(const unsigned int j, double *column) const
{
  const unsigned int front = equations.mesh.front;
  column[0] = crack.opening_per_drop(0, j).volume / total_volume;
  for (unsigned int i = 1; i < front; ++i) {
    const auto [aperture, volume] = crack.opening_per_drop(i, j);
    const double flux_change =
        (growth_rate[i] + equations.growth.factor / equations.time) * volume / breadth(i) +
        node_velocity(i) * aperture;
    column[i] = -change_of_drop(i, aperture, flux_change);
  }
  column[j] += 1;
  column[front] =
      front_margin() == values.back() ? -crack.suction_per_drop(j) / crack.tip_suction : 0;
}

void FlowResidual::compare(const FlowResidual &other, const double increment, double *column) const
{
  const double stretch = other.crack.fluid_length / crack.fluid_length - 1;
  for (unsigned int i = 1; i < equations.mesh.front; ++i) {
    const double widening = other.crack.opening[i].aperture - crack.opening[i].aperture;
    column[i] = -(change_of_drop(i, widening, other.flux[i] - flux[i]) +
                  stretch * resistance[i] * flux[i]) /
                increment;
  }
  for (const unsigned int i : {0U, equations.mesh.front})
    column[i] = (other.values[i] - values[i]) / increment;
}

/// What passes a node is stored beyond it, is swept up by it as it moves, or leaks off.
void FlowResidual::compute_flux(const CarterLeakOff &leak_off)
{
  const GrowthRule &rule = equations.growth;
  for (unsigned int i = 0; i < growth_rate.size(); ++i)
    growth_rate[i] = (rule.factor * growth_rate[i] + rule.offset[i]) / equations.time;

  flux = leak_off.rates_beyond(crack.position);
  for (unsigned int i = 1; i < equations.mesh.front; ++i)
    flux[i] += growth_rate[i] * crack.opening[i].volume / breadth(i) +
               node_velocity(i) * crack.opening[i].aperture;
}

double FlowResidual::node_velocity(const unsigned int node) const
{
  return crack.position[node] * growth_rate.back();
}

/// |dp/dx| = |q|^n / w^(2n + 1), which is the cubic law for n = 1.
void FlowResidual::compute_resistance()
{
  for (unsigned int i = 1; i < equations.mesh.front; ++i) {
    const double aperture = crack.opening[i].aperture;
    const double shear_rate = std::abs(flux[i]) / (aperture * aperture);
    resistance[i] = equations.mesh.weight[i] * crack.fluid_length *
                    std::pow(shear_rate, equations.problem.flow_index - 1) /
                    (aperture * aperture * aperture);
  }
}

/// That law, linearized. Newton's method would overshoot a flux that is about to vanish, and
/// diverge for n < 1/2. There the flux's exponent rises from n to 1, that of the chord to zero.
double FlowResidual::change_of_drop(const unsigned int i, const double widening,
                                    const double flux_change) const
{
  const double n = equations.problem.flow_index;
  const double excess = 1 - crack.drop[i] / (resistance[i] * flux[i]);
  return resistance[i] * (std::max(n, std::min(2 * excess, 1.0)) * flux_change -
                          (2 * n + 1) * flux[i] * widening / crack.opening[i].aperture);
}

/// Zero when the fluid at the front is at its vapor pressure, and positive above it.
double FlowResidual::front_margin() const
{
  const double supply = equations.problem.stress + crack.uniform_pressure;
  return std::log(supply / std::max(crack.tip_suction, 0.0));
}
} // namespace duofrac::reference
