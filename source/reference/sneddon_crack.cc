#include <duofrac/reference/crack_shape.h>
#include <duofrac/reference/sneddon_crack.h>

#include <boost/math/constants/constants.hpp>

#include <cmath>

namespace duofrac::reference
{
double SneddonCrack::volume(const double net_pressure) const
{
  const CrackShape &shape = CrackShape::in_dimension(dimension);
  return net_pressure / plane_strain_modulus * std::pow(radius, dimension) * shape.n_sectors *
         shape.opening_by_uniform_pressure(CrackPoint(1)).volume;
}

double SneddonCrack::critical_pressure(const double energy_release_rate) const
{
  using boost::math::double_constants::pi;
  return CrackShape::in_dimension(dimension).pressure_for(
      std::sqrt(32 * plane_strain_modulus * energy_release_rate / pi), radius);
}

SharpCrack SneddonCrack::under(const double net_pressure) const
{
  constexpr unsigned int n_intervals = 64;
  const CrackShape &shape = CrackShape::in_dimension(dimension);
  SharpCrack crack{radius, radius, 0, net_pressure, {}, {}, {}};
  for (unsigned int k = 0; k <= n_intervals; ++k) {
    const CrackPoint point(std::pow(1 - static_cast<double>(k) / n_intervals, 2));
    crack.position.push_back(point.x * radius);
    crack.aperture.push_back(net_pressure / plane_strain_modulus * radius *
                             shape.opening_by_uniform_pressure(point).aperture);
    crack.net_pressure.push_back(net_pressure);
  }
  crack.inlet_aperture = crack.aperture.front();
  return crack;
}
} // namespace duofrac::reference
