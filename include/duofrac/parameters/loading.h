#pragma once

#include <duofrac/parameters/geometry.h>

namespace duofrac::parameters
{
struct Injection
{
  Injection(Reader &reader, unsigned int dim, const Domain &domain, const InitialCracks &initial);

  std::vector<Coordinates> locations;
  std::vector<Expression> rates;
  std::optional<Expression> pressure; ///< in place of the rates
};

struct Sources
{
  Sources(Reader &reader, unsigned int dim);

  std::vector<Expression> body_force; ///< empty, or one for each component
  Expression crack, pores;
};

struct Time
{
  explicit Time(Reader &reader);

  double end, step, first_step;
};
} // namespace duofrac::parameters
