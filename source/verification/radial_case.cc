#include <duofrac/verification/radial_case.h>

#include <cmath>
#include <limits>

namespace duofrac
{
Row RadialCase::expected(const double time) const
{
  const reference::SharpCrack crack = figures_at(time);
  Row row;
  row.add("crack_radius", crack.length);
  row.add("fluid_radius", crack.fluid_length);
  row.add("inlet_aperture", crack.inlet_aperture);

  // The singularity fades as the crack grows. It must have done so before the errors are averaged.
  if (!std::isnan(inlet_net_pressure(end_time / 2)))
    row.add("inlet_net_pressure", inlet_net_pressure(time));
  return row;
}

void RadialCase::add_measures(Row &row) const
{
  const double unit_disc = dealii::numbers::PI * setting.area_share;
  row.add("crack_radius", std::sqrt(row["crack_area"] / unit_disc));
  row.add("fluid_radius", std::sqrt(row["fluid_area"] / unit_disc));
  ConstantRateCase::add_measures(row);
}

double RadialCase::inlet_net_pressure(const double time) const
{
  // A run spreads its source over a cell, which cuts off the logarithm at about that distance.
  constexpr double largest_change_per_halving = 0.01;
  if (const auto crack = crack_at(time); crack && crack->fluid_length > cell_size) {
    const double pressure = crack->net_pressure_at(cell_size);
    if (crack->net_pressure_at(cell_size / 2) - pressure < largest_change_per_halving * pressure)
      return pressure;
  }
  return std::numeric_limits<double>::quiet_NaN();
}
} // namespace duofrac
