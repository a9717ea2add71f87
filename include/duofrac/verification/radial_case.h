#pragma once

#include <duofrac/verification/constant_rate_case.h>

namespace duofrac
{
/// The penny-shaped fracture.
class RadialCase : public ConstantRateCase
{
public:
  explicit RadialCase(const Parameters &parameters)
      : ConstantRateCase(parameters), cell_size(parameters.domain.finest_cell_size)
  {
  }

  Row expected(double time) const override;

  /// Also the radii of the discs that have the measured areas.
  void add_measures(Row &row) const override;

private:
  /// The net pressure a cell from the inlet. It is NaN where it depends on that distance.
  double inlet_net_pressure(double time) const;

  double cell_size;
};
} // namespace duofrac
