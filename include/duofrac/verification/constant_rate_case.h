#pragma once

#include <duofrac/reference/crack_history.h>
#include <duofrac/verification/reference_case.h>

namespace duofrac
{
/// A case read as a fracture that a constant rate drives from its initial crack.
class ConstantRateCase : public ReferenceCase
{
public:
  explicit ConstantRateCase(const Parameters &parameters);

  std::string regime() const override;
  std::string solve() override;
  std::optional<reference::SharpCrack> crack_at(double time) const override;

protected:
  const double end_time;

private:
  std::string own_obstacle() const override { return flow_obstacle; }

  reference::CrackProblem problem; ///< with the values at the inlet and at time 0
  std::string flow_obstacle;
  std::optional<reference::CrackHistory> history;
};
} // namespace duofrac
