#include <duofrac/reference/crack_shape.h>
#include <duofrac/reference/penny_elasticity.h>

#include <boost/math/constants/constants.hpp>

#include <cmath>

namespace duofrac::reference
{
const CrackShape &CrackShape::in_dimension(const unsigned int dimension)
{
  static const CrackShape wings{2, 2, reference::opening_by_uniform_pressure,
                                reference::opening_by_pressure_drop,
                                reference::pressure_before_drop};
  static const CrackShape disc{3, boost::math::double_constants::two_pi,
                               penny::opening_by_uniform_pressure, penny::opening_by_pressure_drop,
                               penny::pressure_before_drop};
  return dimension == 2 ? wings : disc;
}

double CrackShape::pressure_for(const double stress_intensity, const double length) const
{
  // At a distance s from its tip the ellipse opens by w(0) sqrt(2 s / length) = K' sqrt(s) / E'.
  return stress_intensity /
         (opening_by_uniform_pressure(CrackPoint(1)).aperture * std::sqrt(2 * length));
}
} // namespace duofrac::reference
