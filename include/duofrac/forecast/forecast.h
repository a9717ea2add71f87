#pragma once

#include <duofrac/forecast/lumped_crack.h>

namespace duofrac
{
/// What a case is likely to give and to cost, found without a mesh. It refers to the parameters.
class Forecast
{
public:
  explicit Forecast(const Parameters &parameters);

  /// Some lines for the user.
  std::string describe() const;

  double first_cells, last_cells;

private:
  /// Null unless a pump makes one grow.
  const forecast::LumpedCrack *longest_driven_crack() const;

  const Parameters &parameters;
  std::vector<forecast::LumpedCrack> cracks; ///< at the end time, in the order of the initial ones
};
} // namespace duofrac
