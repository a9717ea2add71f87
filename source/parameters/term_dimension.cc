#include <duofrac/parameters/term_dimension.h>

#include <stdexcept>

namespace duofrac
{
TermDimension TermDimension::operator+(const TermDimension &other) const
{
  if (source < other.source)
    return other + *this;
  if (other.source < Source::variable || unit.has_dimension_of(other.unit))
    return is_stated() || other.source != Source::unknown ? *this : other;
  if (!is_stated())
    return {Source::unknown};
  throw std::invalid_argument("adds or compares terms of different dimensions, " + unit.si_name() +
                              " and " + other.unit.si_name() +
                              ". Check their units, and give each factor its own");
}

TermDimension TermDimension::operator*(const TermDimension &other) const
{
  if (source < other.source)
    return other * *this;
  if (other.source == Source::unknown || (!is_stated() && source != other.source))
    return {Source::unknown};
  return {source, unit * other.unit};
}

TermDimension TermDimension::to_the(const std::optional<double> exponent) const
{
  if (exponent)
    return {source, unit.to_the(*exponent)};
  return unit.has_dimension_of(Unit()) ? *this : TermDimension{Source::unknown};
}
} // namespace duofrac
