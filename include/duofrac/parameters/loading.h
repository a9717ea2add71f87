#pragma once

#include <duofrac/parameters/geometry.h>
#include <duofrac/schedule/breakpoints.h>

namespace duofrac::parameters
{
struct Injection
{
  /// A pump, and the locations that it feeds.
  struct Well
  {
    Expression rate;
    std::vector<unsigned int> inlets;
    double peak_rate = 0; ///< in either direction: see read_schedule()
  };

  Injection(Reader &reader, unsigned int dim, const Domain &domain, const InitialCracks &initial);

  std::vector<Coordinates> locations;
  std::optional<Expression> pressure;       ///< in place of the rates
  std::vector<double> perforation_friction; ///< for each location
  double wellbore_storage;

  /// One for each of the rates, or the one of the well rate.
  std::vector<Well> wells;
  std::string rate_entry; ///< the path of the entry that gave them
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
  double tolerance, tip_advance;
  std::vector<schedule::Breakpoint> breakpoints; ///< in rising order: see read_schedule()
};
} // namespace duofrac::parameters
