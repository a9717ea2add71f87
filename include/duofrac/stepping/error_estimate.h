#pragma once

#include <limits>
#include <optional>
#include <vector>

namespace duofrac
{
/// A number that shows how the solution changes in time, such as the pressure at an inlet.
struct Indicator
{
  double value;

  /// Its error is relative to its own size, kept within these bounds.
  double least_scale = 0, greatest_scale = std::numeric_limits<double>::infinity();

  double weight = 1; ///< of that error
};

/// The local error of backward Euler, y'' dt^2 / 2, for each indicator y. That method gives each
/// step the slope of its end, so the new value lies twice as far from the line through the last
/// two.
class ErrorEstimate
{
public:
  /// The largest relative error of a step that has led to these indicators. Nothing until two
  /// steps have been added.
  std::optional<double> of_step(double time, const std::vector<Indicator> &indicators) const;

  void add_step(double time, const std::vector<Indicator> &indicators);

  /// For a checkpoint.
  std::vector<double> to_numbers() const;
  static ErrorEstimate from_numbers(const std::vector<double> &numbers);

private:
  struct History
  {
    double earlier, last; ///< values
    double peak;          ///< of the magnitude
  };

  double earlier_time = 0, last_time = 0; ///< zero until there has been such a step
  std::vector<History> histories;
};
} // namespace duofrac
