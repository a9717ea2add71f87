#pragma once

#include <duofrac/reference/crack_problem.h>
#include <duofrac/reference/sharp_crack.h>

#include <memory>
#include <optional>
#include <string>

namespace duofrac::reference
{
/// Growth from a dry notch, with confining stress, fluid lag and Carter leak-off.
/// It is computed at two resolutions, and gives only values on which they agree.
class CrackHistory
{
public:
  /// Throws std::invalid_argument for a meaningless problem, and std::runtime_error if the
  /// solution does not converge.
  CrackHistory(const CrackProblem &problem, double end_time);

  /// Empty at the very start, while the stress holds part of the notch shut, wherever the two
  /// resolutions disagree, and after the end time.
  std::optional<SharpCrack> at(double time) const;

  /// One phrase for the log.
  std::string method() const;

private:
  struct Solutions;
  std::shared_ptr<const Solutions> solutions;
};
} // namespace duofrac::reference
