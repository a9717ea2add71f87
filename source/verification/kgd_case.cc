#include <duofrac/verification/kgd_case.h>

namespace duofrac
{
Row KgdCase::expected(const double time) const
{
  const reference::SharpCrack crack = figures_at(time);
  const double n_wings = 2 * setting.area_share;
  Row row;
  row.add("crack_length", n_wings * crack.length);
  row.add("fluid_length", n_wings * crack.fluid_length);
  row.add("inlet_aperture", crack.inlet_aperture);
  row.add("inlet_net_pressure", crack.inlet_net_pressure);
  return row;
}
} // namespace duofrac
