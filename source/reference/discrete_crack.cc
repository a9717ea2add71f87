#include <duofrac/reference/discrete_crack.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace duofrac::reference
{
namespace
{
/// The m of FluidMesh. At a tip with no toughness the error goes as the root of the last cell.
constexpr int tip_grading = 5;

struct Tip
{
  double length;
  double stress_intensity; ///< In the units of K_m
};

Tip tip_on_path(const ScaledProblem &problem, const double unknown)
{
  if (problem.notch_length == 0)
    return {std::exp(unknown), problem.toughness};
  const double loading = std::clamp(unknown, 0.0, std::log1p(problem.toughness));
  return {problem.notch_length * std::exp(unknown - loading), std::expm1(loading)};
}

/// The lag over the fluid length. The unknown is logarithmic once the lag exceeds the last cell.
double relative_lag(const FluidMesh &mesh, const double unknown)
{
  return mesh.to_front[mesh.front - 1] * std::expm1(std::max(unknown, 0.0));
}
} // namespace

FluidMesh::FluidMesh(const unsigned int n_cells) : front(n_cells)
{
  const double spacing = 1.0 / n_cells;
  for (unsigned int node = 0; node <= front; ++node) {
    const double u = static_cast<double>(node) / n_cells;
    to_front.push_back(std::pow(1 - u * u, tip_grading));
    weight.push_back(2 * tip_grading * u * std::pow(1 - u * u, tip_grading - 1) * spacing);
  }
}

/// The openings of a unit crack by each drop, which depend on the lag alone.
struct DiscreteCrack::Influence
{
  Influence(const CrackShape &shape, const FluidMesh &mesh, const double lag_over_fluid_length)
      : lag(lag_over_fluid_length)
  {
    for (const double to_front : mesh.to_front)
      points.emplace_back((to_front + lag) / (1 + lag));

    by_drop.resize(points.size() * points.size());
    for (unsigned int j = 1; j < mesh.front; ++j) {
      const double dry_volume = shape.opening_by_pressure_drop(points.back(), points[j]).volume;
      for (unsigned int i = 0; i <= mesh.front; ++i) {
        const auto [aperture, volume] = shape.opening_by_pressure_drop(points[i], points[j]);
        by_drop[j * points.size() + i] = {aperture, volume - dry_volume};
      }
    }
  }

  double lag;
  std::vector<CrackPoint> points;
  std::vector<Opening> by_drop;
};

DiscreteCrack::DiscreteCrack(const ScaledProblem &problem, const FluidMesh &mesh,
                             const Unknowns &unknowns, const DiscreteCrack *neighbor)
    : drop(unknowns.size()), shape(&problem.shape())
{
  const double lag = relative_lag(mesh, unknowns.back());
  influence = neighbor != nullptr && neighbor->influence->lag == lag
                  ? neighbor->influence
                  : std::make_shared<const Influence>(*shape, mesh, lag);

  const Tip tip = tip_on_path(problem, unknowns.front());
  length = tip.length;
  fluid_length = length / (1 + lag);
  volume_scale = length * length * shape->breadth(length);
  uniform_pressure = shape->pressure_for(tip.stress_intensity, length);
  for (const double to_front : mesh.to_front)
    position.push_back((1 - to_front) * fluid_length);
  for (unsigned int node = 1; node < mesh.front; ++node)
    drop[node] = unknowns[node];
  sum_loads();
}

void DiscreteCrack::sum_loads()
{
  const double dry_volume = shape->opening_by_uniform_pressure(influence->points.back()).volume;
  for (const CrackPoint &point : influence->points) {
    const auto [aperture, volume] = shape->opening_by_uniform_pressure(point);
    opening.push_back({uniform_pressure * length * aperture,
                       uniform_pressure * volume_scale * (volume - dry_volume)});
  }
  for (unsigned int j = 1; j + 1 < drop.size(); ++j) {
    tip_suction += drop[j] * suction_per_drop(j);
    for (unsigned int i = 0; i < opening.size(); ++i) {
      const auto [aperture, volume] = opening_per_drop(i, j);
      opening[i].aperture += drop[j] * aperture;
      opening[i].volume += drop[j] * volume;
    }
  }
}

Opening DiscreteCrack::opening_per_drop(const unsigned int node, const unsigned int drop_node) const
{
  const auto [aperture, volume] = influence->by_drop[drop_node * drop.size() + node];
  return {length * aperture, volume_scale * volume};
}

double DiscreteCrack::suction_per_drop(const unsigned int drop_node) const
{
  return 1 - shape->pressure_before_drop(influence->points[drop_node]);
}

double DiscreteCrack::aperture_at(const CrackPoint &point) const
{
  double sum = uniform_pressure * shape->opening_by_uniform_pressure(point).aperture;
  for (unsigned int j = 1; j + 1 < drop.size(); ++j)
    sum += drop[j] * shape->opening_by_pressure_drop(point, influence->points[j]).aperture;
  return sum * length;
}

bool DiscreteCrack::is_open() const
{
  return std::all_of(opening.begin(), opening.end() - 1,
                     [](const Opening &node) { return node.aperture > 0 && node.volume > 0; });
}

SharpCrack DiscreteCrack::profile() const
{
  double pressure = uniform_pressure;
  for (unsigned int node = 0; node < drop.size(); ++node)
    pressure += drop[node] * shape->pressure_before_drop(influence->points[node]);

  SharpCrack crack{length, fluid_length, opening[0].aperture, 0, position, {}, {}};
  for (unsigned int node = 0; node < drop.size(); ++node) {
    crack.aperture.push_back(opening[node].aperture);
    crack.net_pressure.push_back(pressure - drop[node] / 2);
    pressure -= drop[node];
  }

  // The Euler-Maclaurin correction to those trapezoidal sums.
  for (unsigned int node = 0; node + 2 < drop.size(); ++node)
    crack.net_pressure[node] += drop_slope(node) / 12;
  if (shape->dimension == 3)
    crack.net_pressure[0] = std::numeric_limits<double>::infinity();
  crack.inlet_net_pressure = crack.net_pressure[0];
  append_lag(crack);
  return crack;
}

/// From one node to the next. The drops are odd about the inlet: they go as the node's number in
/// plane strain, and as its inverse in a radial flow, where only their product with it is smooth.
double DiscreteCrack::drop_slope(const unsigned int node) const
{
  if (node == 0)
    return drop[1];
  if (shape->dimension == 2)
    return (drop[node + 1] - drop[node - 1]) / 2;
  const auto product = [&](const unsigned int j) { return j == 0 ? drop[1] : j * drop[j]; };
  return ((product(node + 1) - product(node - 1)) / 2 - drop[node]) / node;
}

void DiscreteCrack::append_lag(SharpCrack &crack) const
{
  const std::size_t n_points = drop.size() / 2;
  for (std::size_t k = n_points; k-- > 0;) {
    const double fraction = static_cast<double>(k) / n_points;
    const CrackPoint point(influence->points.back().to_tip * fraction * fraction);
    if (point.x * length > crack.position.back()) {
      crack.position.push_back(point.x * length);
      crack.aperture.push_back(aperture_at(point));
      crack.net_pressure.push_back(crack.net_pressure.back());
    }
  }
}
} // namespace duofrac::reference
