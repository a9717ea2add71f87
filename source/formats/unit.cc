#include <duofrac/base/text.h>
#include <duofrac/formats/unit.h>

#include <charconv>
#include <cmath>

namespace duofrac
{
Unit Unit::operator*(const Unit &other) const
{
  Unit product{size * other.size, powers};
  for (std::size_t k = 0; k < powers.size(); ++k)
    product.powers[k] += other.powers[k];
  return product;
}

Unit Unit::to_the(const double exponent) const
{
  Unit result{std::pow(size, exponent), powers};
  for (double &power : result.powers)
    power *= exponent;
  return result;
}

bool Unit::has_dimension_of(const Unit &other) const
{
  for (std::size_t k = 0; k < powers.size(); ++k)
    if (std::abs(powers[k] - other.powers[k]) > 1e-9)
      return false;
  return true;
}

std::string Unit::si_name() const
{
  const bool is_density = has_dimension_of(si::kilogram / si::metre.to_the(3));
  const double pascals = is_density ? 0 : powers[0];
  const Unit rest = *this / si::pascal.to_the(pascals);
  std::vector<std::string> above, below;
  for (const auto &[name, power] : {std::pair("Pa", pascals),
                                    {"kg", rest.powers[0]},
                                    {"m", rest.powers[1]},
                                    {"s", rest.powers[2]},
                                    {"rad", rest.powers[3]}})
    if (power != 0)
      (power > 0 ? above : below)
          .push_back(name + (std::abs(power) == 1 ? "" : "^" + to_text(std::abs(power))));
  below.insert(below.begin(), above.empty() ? "1" : join(above, " "));
  return join(below, "/");
}

double Unit::to_si(double value) const
{
  if (size == 1)
    return value;
  value *= size;
  std::array<char, 32> digits;
  const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                     std::chars_format::scientific, 14);
  std::from_chars(digits.data(), written.ptr, value);
  return value;
}
} // namespace duofrac
