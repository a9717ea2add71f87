#include <duofrac/reference/crack_guess.h>
#include <duofrac/reference/flow_residual.h>
#include <duofrac/reference/lubrication.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

extern "C" void dgesv_( // NOLINT(readability-identifier-naming): LAPACK's name
    const int *n, const int *n_right_hand_sides, double *matrix, const int *matrix_stride,
    int *pivots, double *right_hand_sides, const int *right_hand_side_stride, int *info);

namespace duofrac::reference
{
namespace
{
/// By columns. Those of the tip and the lag, which move the mesh, are difference quotients.
std::vector<double> flow_jacobian(const Lubrication &equations, const Unknowns &unknowns,
                                  const FlowResidual &residual)
{
  constexpr double increment = 1e-7;
  const unsigned int n = unknowns.size();
  std::vector<double> matrix(n * n);
  for (unsigned int j = 1; j + 1 < n; ++j)
    residual.differentiate(j, &matrix[j * n]);

  const auto shift = [&](const unsigned int j) {
    Unknowns shifted = unknowns;
    shifted[j] += increment;
    residual.compare(FlowResidual(equations, shifted, &residual.crack), increment, &matrix[j * n]);
  };
  shift(0);
  if (unknowns.back() == 0 && residual.values.back() == 0)
    matrix.back() = 1; // The lag stays closed, which spares a table of influences.
  else
    shift(n - 1);
  return matrix;
}

/// 1 for an update that is as large as is safe: one that would halve an aperture through the drops,
/// or move the tip or the lag by one along its path.
double update_size(const DiscreteCrack &crack, const Unknowns &update)
{
  double size = std::max(std::abs(update.front()), std::abs(update.back()));
  for (unsigned int i = 0; i + 1 < update.size(); ++i) {
    double change = 0;
    for (unsigned int j = 1; j + 1 < update.size(); ++j)
      change += update[j] * crack.opening_per_drop(i, j).aperture;
    size = std::max(size, 2 * std::abs(change / crack.opening[i].aperture));
  }
  return size;
}

/// Keeps the lag from turning negative. Also stops the tip at zero, the corner where the notch
/// shuts, since Newton's method could otherwise jump to and fro across it.
Unknowns updated(const Unknowns &unknowns, const Unknowns &update, const double damping)
{
  Unknowns result = unknowns;
  for (std::size_t i = 0; i < result.size(); ++i)
    result[i] -= damping * update[i];
  if (unknowns.front() > 0)
    result.front() = std::max(result.front(), 0.0);
  result.back() = std::max(result.back(), 0.0);
  return result;
}

/// Empty unless the solution is finite.
std::optional<std::vector<double>> solve_dense(std::vector<double> matrix,
                                               std::vector<double> vector)
{
  const int n = vector.size(), one = 1;
  std::vector<int> pivots(n);
  int info = 0;
  dgesv_(&n, &one, matrix.data(), &n, pivots.data(), vector.data(), &n, &info);
  if (info != 0 || !std::all_of(vector.begin(), vector.end(),
                                [](const double value) { return std::isfinite(value); }))
    return std::nullopt;
  return vector;
}
} // namespace

std::vector<double> log_sizes(const DiscreteCrack &crack)
{
  std::vector<double> sizes(crack.opening.size(), std::log(crack.fluid_length));
  for (std::size_t node = 0; node + 1 < sizes.size(); ++node)
    sizes[node] = std::log(crack.opening[node].volume);
  return sizes;
}

GrowthRule GrowthRule::self_similar(const ScaledProblem &problem, const FluidMesh &mesh)
{
  GrowthRule rule{0, std::vector<double>(mesh.front + 1, 1.0)};
  rule.offset.back() = problem.length_exponent();
  return rule;
}

std::optional<Unknowns> Lubrication::solve(Unknowns guess, const unsigned int max_iterations) const
{
  constexpr double tolerance = 1e-5;
  DiscreteCrack crack(problem, mesh, guess);
  for (unsigned int iteration = 0; iteration < max_iterations && crack.is_open(); ++iteration) {
    const FlowResidual residual(*this, guess, &crack);
    const auto update = solve_dense(flow_jacobian(*this, guess, residual), residual.values);
    if (!update)
      break;

    const double size = update_size(crack, *update);
    guess = updated(guess, *update, 1 / std::max(size, 1.0));
    crack = DiscreteCrack(problem, mesh, guess, &crack);
    if (std::max({size, std::abs(residual.values.front()), std::abs(residual.values.back())}) <
        tolerance)
      return guess;
  }
  return std::nullopt;
}

Unknowns solve_self_similar(const ScaledProblem &problem, const FluidMesh &mesh, const double time)
{
  constexpr unsigned int max_iterations = 200;
  const CarterLeakOff none_yet(problem.carter_coefficient);
  const Lubrication equations{problem, mesh, time, GrowthRule::self_similar(problem, mesh),
                              none_yet};
  if (const auto found = equations.solve(guess_crack(problem, mesh, time), max_iterations))
    return *found;
  throw std::runtime_error("The self-similar solution did not converge.");
}
} // namespace duofrac::reference
