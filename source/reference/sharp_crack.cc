#include <duofrac/reference/sharp_crack.h>

#include <algorithm>
#include <cmath>

namespace duofrac::reference
{
double SharpCrack::net_pressure_at(const double distance) const
{
  const auto i =
      std::upper_bound(position.begin() + 2, position.end() - 1, distance) - position.begin();
  const double fraction = std::log(std::min(distance, length) / position[i - 1]) /
                          std::log(position[i] / position[i - 1]);
  return net_pressure[i - 1] + fraction * (net_pressure[i] - net_pressure[i - 1]);
}
} // namespace duofrac::reference
