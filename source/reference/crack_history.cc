#include <duofrac/reference/crack_growth.h>
#include <duofrac/reference/crack_history.h>
#include <duofrac/reference/scaling.h>

#include <cmath>
#include <stdexcept>

namespace duofrac::reference
{
struct CrackHistory::Solutions
{
  Solutions(const CrackProblem &crack_problem, const double last_time)
      : problem(crack_problem),
        time_unit(last_time),
        scaled(to_scaled(problem, time_unit)),
        coarse(scaled, 1),
        fine(scaled, 2)
  {
  }

  /// The fine solution in scaled units, where the coarse one bears it out.
  std::optional<SharpCrack> confirmed(const double time) const
  {
    constexpr double agreement = 1e-3;
    auto crack = fine.at(time);
    const auto check = coarse.at(time);
    if (crack && check && discrepancy(*crack, *check) < agreement)
      return crack;
    return std::nullopt;
  }

  /// A gap in the values is tolerable early on, but not once the crack has doubled its length.
  void require_convergence() const
  {
    constexpr double early = 0.01;
    for (const double time : coarse.times())
      if (time > early && time <= 1 && !confirmed(time) &&
          fine.at(time).value().length >= 2 * scaled.notch_length)
        throw std::runtime_error("The reference solution changes under refinement at t = " +
                                 std::to_string(time * time_unit) + " s.");
  }

  CrackProblem problem;
  double time_unit;
  ScaledProblem scaled;
  CrackGrowth coarse;
  CrackGrowth fine;
};

CrackHistory::CrackHistory(const CrackProblem &problem, const double end_time)
{
  problem.validate();
  if (!std::isfinite(end_time) || end_time <= 0)
    throw std::invalid_argument("A crack history needs a positive end time.");

  constexpr double room_for_rounding = 1 + 1e-9; // A caller's sum of steps may overshoot.
  solutions = std::make_shared<const Solutions>(problem, end_time * room_for_rounding);
  solutions->require_convergence();
}

std::optional<SharpCrack> CrackHistory::at(const double time) const
{
  if (time > solutions->time_unit)
    return std::nullopt;
  const auto crack = solutions->confirmed(time / solutions->time_unit);
  if (!crack || crack->length < solutions->scaled.notch_length)
    return std::nullopt;
  return to_si_units(*crack, solutions->problem, solutions->time_unit);
}

std::string CrackHistory::method() const
{
  return "sharp crack on a moving mesh of " + std::to_string(solutions->fine.n_cells()) +
         " cells in " + std::to_string(solutions->fine.times().size()) +
         " time steps, checked at half the resolution";
}
} // namespace duofrac::reference
