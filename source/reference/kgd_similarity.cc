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
KgdSimilarity similarity_under(const double stress, const double toughness)
{
  constexpr unsigned int n_cells = 96;
  const ScaledKgd problem{toughness, stress};
  const FluidMesh mesh(n_cells);
  const SharpCrack crack =
      DiscreteCrack(problem, mesh, solve_self_similar(problem, mesh, 1)).profile();

  KgdSimilarity solution{toughness,      crack.length,   crack.fluid_length / crack.length,
                         crack.position, crack.aperture, crack.net_pressure};
  for (double &xi : solution.xi)
    xi /= crack.length;
  return solution;
}
} // namespace

SharpCrack KgdSimilarity::at(const KgdProblem &problem, const double time) const
{
  problem.validate();
  if (std::abs(problem.dimensionless_toughness() - toughness) > 1e-6 * toughness)
    throw std::invalid_argument("The KGD problem and the similarity solution differ in K_m.");
  if (!std::isfinite(time) || time <= 0)
    throw std::invalid_argument("A KGD similarity solution needs a positive time.");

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

KgdSimilarity similarity_with_lag(const double toughness)
{
  if (!std::isfinite(toughness) || toughness <= 0)
    throw std::invalid_argument("The KGD similarity solution with lag needs K_m > 0.");
  return similarity_under(0, toughness);
}
} // namespace duofrac::reference
