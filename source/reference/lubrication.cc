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
/// How far a set of unknowns is from satisfying the equations of a Lubrication.
class FlowResidual
{
public:
  FlowResidual(const Lubrication &lubrication, const Unknowns &unknowns,
               const DiscreteCrack *neighbor = nullptr)
      : crack(lubrication.problem, lubrication.mesh, unknowns, neighbor),
        values(unknowns.size()),
        equations(lubrication),
        flux(unknowns.size()),
        growth_rate(log_sizes(crack))
  {
    CarterLeakOff leak_off = equations.earlier_leak_off;
    leak_off.advance(equations.time, crack.fluid_length);
    compute_flux(leak_off);

    total_volume = crack.opening[0].volume + leak_off.volume();
    values.front() = std::log(total_volume / (equations.time / 2));
    for (unsigned int i = 1; i < equations.mesh.front; ++i)
      values[i] = crack.drop[i] - resistance(i) * flux[i];
    values.back() = std::min(front_margin(), unknowns.back()); // Either is zero, neither negative
  }

  /// Writes the derivatives with respect to the unknown of an inner node.
  void differentiate(const unsigned int j, double *column) const
  {
    const unsigned int front = equations.mesh.front;
    column[0] = crack.opening_per_drop(0, j).volume / total_volume;
    for (unsigned int i = 1; i < front; ++i) {
      const auto [aperture, volume] = crack.opening_per_drop(i, j);
      const double flux_change =
          (growth_rate[i] + equations.growth.factor / equations.time) * volume +
          node_velocity(i) * aperture;
      column[i] =
          resistance(i) * (3 * flux[i] * aperture / crack.opening[i].aperture - flux_change);
    }
    column[j] += 1;
    column[front] =
        front_margin() == values.back() ? -crack.suction_per_drop(j) / crack.tip_suction : 0;
  }

  DiscreteCrack crack;
  std::vector<double> values;

private:
  /// What passes a node is stored beyond it, is swept up by it as it moves, or leaks off.
  void compute_flux(const CarterLeakOff &leak_off)
  {
    const GrowthRule &rule = equations.growth;
    for (unsigned int i = 0; i < growth_rate.size(); ++i)
      growth_rate[i] = (rule.factor * growth_rate[i] + rule.offset[i]) / equations.time;

    flux = leak_off.rates_beyond(crack.position);
    for (unsigned int i = 0; i < equations.mesh.front; ++i)
      flux[i] +=
          growth_rate[i] * crack.opening[i].volume + node_velocity(i) * crack.opening[i].aperture;
  }

  double node_velocity(const unsigned int node) const
  {
    return crack.position[node] * growth_rate.back();
  }

  /// The cubic law: drop in pressure per unit of flux.
  double resistance(const unsigned int node) const
  {
    const double aperture = crack.opening[node].aperture;
    return equations.mesh.weight[node] * crack.fluid_length / (aperture * aperture * aperture);
  }

  /// Zero when the fluid at the front is at its vapor pressure, and positive above it.
  double front_margin() const
  {
    const double supply = equations.problem.stress + crack.uniform_pressure;
    return std::log(supply / std::max(crack.tip_suction, 0.0));
  }

  const Lubrication &equations;
  std::vector<double> flux;
  std::vector<double> growth_rate; ///< d log(size) / dt
  double total_volume = 0;
};

/// By columns. Those of the tip and the lag, which move the mesh, are difference quotients.
std::vector<double> flow_jacobian(const Lubrication &equations, const Unknowns &unknowns,
                                  const FlowResidual &residual)
{
  constexpr double increment = 1e-7;
  const unsigned int n = unknowns.size();
  std::vector<double> matrix(n * n);
  for (unsigned int j = 1; j + 1 < n; ++j)
    residual.differentiate(j, &matrix[j * n]);
  for (const unsigned int j : {0U, n - 1}) {
    Unknowns shifted = unknowns;
    shifted[j] += increment;
    const FlowResidual other(equations, shifted, &residual.crack);
    for (unsigned int i = 0; i < n; ++i)
      matrix[j * n + i] = (other.values[i] - residual.values[i]) / increment;
  }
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

GrowthRule GrowthRule::self_similar(const FluidMesh &mesh)
{
  GrowthRule rule{0, std::vector<double>(mesh.front + 1, 1.0)};
  rule.offset.back() = 2.0 / 3;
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

Unknowns solve_self_similar(const ScaledKgd &problem, const FluidMesh &mesh, const double time)
{
  constexpr unsigned int max_iterations = 200;
  const CarterLeakOff none_yet(problem.carter_coefficient);
  const Lubrication equations{problem, mesh, time, GrowthRule::self_similar(mesh), none_yet};
  if (const auto found = equations.solve(DiscreteCrack::guess(problem, mesh, time), max_iterations))
    return *found;
  throw std::runtime_error("The self-similar KGD solution did not converge.");
}
} // namespace duofrac::reference
