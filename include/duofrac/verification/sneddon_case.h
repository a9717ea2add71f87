#pragma once

#include <duofrac/reference/sneddon_crack.h>
#include <duofrac/verification/reference_case.h>

namespace duofrac
{
/// A crack at rest under Injection/Pressure, in 2D or 3D.
class SneddonCase : public ReferenceCase
{
public:
  explicit SneddonCase(const Parameters &parameters);

  std::string regime() const override;
  std::string solve() override;

  /// Empty while the crack is shut, and from the time when it starts to grow.
  std::optional<reference::SharpCrack> crack_at(double time) const override;

  Row expected(double time) const override;

private:
  std::string own_obstacle() const override;

  double net_pressure(const double time) const
  {
    return pressure.at_time(time) - setting.normal_stress;
  }

  /// K_I / K_Ic
  double load_ratio(double time) const;

  bool grows_at(const double time) const { return can_grow && load_ratio(time) >= 1; }

  reference::SneddonCrack crack;
  Expression pressure;
  parameters::Time schedule;
  bool can_grow;
  double start_of_growth = std::numeric_limits<double>::infinity();
};
} // namespace duofrac
