#include <duofrac/reference/kgd_similarity.h>
#include <duofrac/reference/lubrication.h>
#include <duofrac/reference/scaling.h>

#include <cmath>
#include <limits>
#include <stdexcept>

namespace duofrac::reference
{
namespace
{
KgdSimilarity similarity_under(const double stress, const double toughness,
                               const double flow_index = 1)
{
  constexpr unsigned int n_cells = 96;
  const ScaledProblem problem{toughness, stress, 0, 0, flow_index};
  const FluidMesh mesh(n_cells);
  const SharpCrack crack =
      DiscreteCrack(problem, mesh, solve_self_similar(problem, mesh, 1)).profile();

  KgdSimilarity solution{
      toughness,      flow_index,     crack.length,      crack.fluid_length / crack.length,
      crack.position, crack.aperture, crack.net_pressure};
  for (double &xi : solution.xi)
    xi /= crack.length;
  return solution;
}
} // namespace

SharpCrack KgdSimilarity::at(const CrackProblem &problem, const double time) const
{
  problem.validate();
  if (!std::isfinite(time) || time <= 0)
    throw std::invalid_argument("A KGD similarity solution needs a positive time.");
  if (std::abs(problem.dimensionless_toughness(time) - toughness) > 1e-6 * toughness ||
      problem.flow_index != flow_index || problem.dimension != 2)
    throw std::invalid_argument("The KGD similarity solution is that of another problem.");

  SharpCrack crack{gamma, xi_f * gamma, omega.front(), pi.front(), xi, omega, pi};
  for (double &position : crack.position)
    position *= gamma;
  return to_si_units(crack, problem, time);
}

KgdSimilarity similarity_without_lag(const double toughness)
{
  if (!std::isfinite(toughness) || toughness < 0)
    throw std::invalid_argument("The KGD similarity solution without lag needs K_m >= 0.");
  return similarity_under(std::numeric_limits<double>::infinity(), toughness);
}

KgdSimilarity similarity_for_power_law(const double flow_index)
{
  // At n = 2 the viscous tip is as blunt as a tough one, and the mesh no longer tells them apart.
  if (std::isnan(flow_index) || flow_index <= 0 || flow_index > 1)
    throw std::invalid_argument("The KGD similarity solution for a power law needs 0 < n <= 1.");
  return similarity_under(std::numeric_limits<double>::infinity(), 0, flow_index);
}

KgdSimilarity similarity_with_lag(const double toughness)
{
  if (!std::isfinite(toughness) || toughness <= 0)
    throw std::invalid_argument("The KGD similarity solution with lag needs K_m > 0.");
  return similarity_under(0, toughness);
}
} // namespace duofrac::reference
