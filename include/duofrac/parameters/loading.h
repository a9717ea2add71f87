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
    Coordinates datum = {}; ///< where its pressure is taken; none for the middle of the open hole
    /// See read_schedule(). The peak is in either direction, and the volume leaves out production.
    double peak_rate = 0, pumped_volume = 0;
  };

  Injection(Reader &reader, unsigned int dim, const Domain &domain, const InitialCracks &initial,
            bool has_open_hole);

  /// Whether any well injects.
  bool pumps_between(double start, double end) const;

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

  bool controls_error() const { return tolerance < 1; }

  /// The end for which the steps are laid out.
  double horizon() const { return std::max(end, planned_end); }

  double end, step, first_step;
  double planned_end = 0; ///< the End time of a period that ends sooner, with the same steps
  double tolerance, tip_advance;

  /// From when a well starts to pump until its fluid could have opened three cells along a crack.
  struct Filling
  {
    double start, duration;
  };

  /// See read_schedule(). The breakpoints are in rising order.
  std::vector<schedule::Breakpoint> breakpoints;
  std::vector<Filling> fillings;
};
} // namespace duofrac::parameters
