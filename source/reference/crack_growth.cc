#include <duofrac/reference/crack_growth.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace duofrac::reference
{
namespace
{
constexpr unsigned int coarsest_cell_count = 24;
constexpr double coarsest_step_tolerance = 2e-3;

/// Steps in log(t).
constexpr double first_step = 1e-2, smallest_step = 1e-9, largest_step = 0.5;

/// Early enough for the error of the first, self-similar state to have faded before the fluid fills
/// the notch, which takes at least until L_m reaches its length.
double starting_time(const ScaledProblem &problem, const unsigned int refinement)
{
  const double filling =
      problem.notch_length > 0 ? std::pow(problem.notch_length, 1 / problem.length_exponent()) : 1;
  return 1e-4 * std::min(filling, 1.0) / refinement;
}
} // namespace

double discrepancy(const SharpCrack &a, const SharpCrack &b)
{
  double largest = 0;
  for (const auto quantity : {&SharpCrack::length, &SharpCrack::fluid_length,
                              &SharpCrack::inlet_aperture, &SharpCrack::inlet_net_pressure}) {
    if (a.*quantity == b.*quantity) // Both may be infinite
      continue;
    const double difference = std::abs(std::log(a.*quantity / b.*quantity));
    if (std::isnan(difference))
      return std::numeric_limits<double>::infinity();
    largest = std::max(largest, difference);
  }
  return largest;
}

CrackGrowth::CrackGrowth(const ScaledProblem &scaled_problem, const unsigned int refinement)
    : problem(scaled_problem),
      mesh(coarsest_cell_count * refinement),
      tolerance(coarsest_step_tolerance / (refinement * refinement)),
      leak_off(problem.carter_coefficient)
{
  const double start = std::log(starting_time(problem, refinement));
  for (const double log_time : {start, start + first_step}) {
    const Unknowns unknowns = solve_self_similar(problem, mesh, std::exp(log_time));
    accept(log_time, unknowns, DiscreteCrack(problem, mesh, unknowns));
  }

  for (double step = first_step; levels.back().log_time < 0; step = attempt(step))
    if (step < smallest_step)
      throw std::runtime_error("The reference solution did not converge in a time step.");
}

void CrackGrowth::accept(const double log_time, const Unknowns &unknowns,
                         const DiscreteCrack &crack)
{
  levels.push_back({log_time, unknowns, log_sizes(crack)});
  leak_off.advance(std::exp(log_time), crack.fluid_length);
}

double CrackGrowth::attempt(const double step)
{
  const double log_time = levels.back().log_time + step;
  const Unknowns predicted = interpolate(levels.size() - 1, log_time);
  auto solved = solve(log_time, TimeRule::bdf2, predicted);
  if (!solved) // Neither BDF2 nor the prediction suits a tip that has just stopped or started.
    solved = solve(log_time, TimeRule::backward_euler, levels.back().unknowns);
  if (!solved)
    return step / 4;

  // The error of the prediction also bounds that of interpolating in at(). The tip's unknown counts
  // too: a small stress intensity hardly shows in the crack, yet tells when a corner was passed.
  const DiscreteCrack crack(problem, mesh, *solved);
  const DiscreteCrack expected(problem, mesh, predicted, &crack);
  const double error = std::max(discrepancy(crack.profile(), expected.profile()),
                                std::abs(solved->front() - predicted.front()));

  // At a corner the error is of the order of the step, which need not go below the tolerance.
  if (error < 2 * tolerance || step <= tolerance)
    accept(log_time, *solved, crack);
  const double factor = std::clamp(0.9 * std::sqrt(tolerance / error), 0.25, 2.0);
  return std::clamp(factor * step, std::min(2 * step, tolerance), largest_step);
}

std::optional<Unknowns> CrackGrowth::solve(const double log_time, const TimeRule time_rule,
                                           const Unknowns &guess) const
{
  constexpr unsigned int max_iterations = 25;
  const Lubrication equations{problem, mesh, std::exp(log_time), growth_rule(log_time, time_rule),
                              leak_off};
  return equations.solve(guess, max_iterations);
}

GrowthRule CrackGrowth::growth_rule(const double log_time, const TimeRule time_rule) const
{
  const Level &last = levels.back(), &before = levels[levels.size() - 2];
  const double step = log_time - last.log_time;
  const double ratio = time_rule == TimeRule::bdf2 ? step / (last.log_time - before.log_time) : 0;

  GrowthRule rule{(1 + 2 * ratio) / (1 + ratio) / step, last.log_sizes};
  const double memory = ratio * ratio / (1 + ratio) / step;
  for (std::size_t i = 0; i < rule.offset.size(); ++i)
    rule.offset[i] =
        -rule.factor * last.log_sizes[i] - memory * (last.log_sizes[i] - before.log_sizes[i]);
  return rule;
}

Unknowns CrackGrowth::interpolate(const std::size_t level, const double log_time) const
{
  Unknowns unknowns = levels[level].unknowns;
  const Level &from = levels[level - 1], &to = levels[level];
  const double fraction = (log_time - to.log_time) / (to.log_time - from.log_time);
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    const double ratio = to.unknowns[i] / from.unknowns[i];
    const bool is_smooth_drop = i > 0 && i < mesh.front && ratio > 0.5 && ratio < 2;
    if (is_smooth_drop)
      unknowns[i] *= std::pow(ratio, fraction);
    else
      unknowns[i] += fraction * (to.unknowns[i] - from.unknowns[i]);
  }
  return unknowns;
}

std::optional<SharpCrack> CrackGrowth::at(const double time) const
{
  const double log_time = std::log(time);
  const auto next = std::partition_point(
      levels.begin(), levels.end(), [&](const Level &level) { return level.log_time < log_time; });
  if (next == levels.begin() || next == levels.end())
    return std::nullopt;
  return DiscreteCrack(problem, mesh, interpolate(next - levels.begin(), log_time)).profile();
}

std::vector<double> CrackGrowth::times() const
{
  std::vector<double> result(levels.size());
  std::transform(levels.begin(), levels.end(), result.begin(),
                 [](const Level &level) { return std::exp(level.log_time); });
  return result;
}
} // namespace duofrac::reference
