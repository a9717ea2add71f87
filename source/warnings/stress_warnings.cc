#include <duofrac/base/text.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/stress_warnings.h>

#include <algorithm>
#include <limits>

namespace duofrac
{
namespace
{
// Damage is driven by the stress plus the fluid's pressure. An isotropic compression of any size is
// thus harmless: only what the pressure exceeds the least stress by counts.

template <int dim>
double least_compression(const Parameters &p, const Point<dim> &x)
{
  return -principal_axes(p.in_situ.stress(x))[0].first;
}

template <int dim>
double strength_at(const Parameters &p, const Point<dim> &x)
{
  return Rock<dim>::at(x, p.rock, p.fluid).strength(p.phase_field.length_scale);
}

template <int dim>
std::string against_strength(const Parameters &p, const double tension, const Point<dim> &x)
{
  return to_text(tension, 3) + " Pa at " + parameters::to_text(to_coordinates(x)) +
         ", against a strength sqrt(3 E' Gc / (8 l)) of " + to_text(strength_at(p, x), 3) +
         " Pa, so the band may widen. Watch band_widening in statistics.csv. The strength doubles "
         "if Domain/Finest cell size, and l with it, falls to a quarter.";
}

template <int dim>
std::optional<std::string> find_tension_in_rock(const Parameters &p)
{
  for (const Point<3> &point : lattice_over(p.domain)) {
    const auto x = to_point<dim>({point[0], point[1], point[2]});
    const double tension = p.in_situ.pore_pressure(x) - least_compression(p, x);
    // The crack's own field comes on top of it.
    if (tension > strength_at(p, x) / 2)
      return "In-situ state: the rock is in effective tension, although Compressive stress counts "
             "compression as positive. The pore pressure exceeds the least stress by " +
             against_strength(p, tension, x);
  }
  return std::nullopt;
}

/// Those points of a star about the crack's centre that lie in the domain.
template <int dim>
std::vector<Point<dim>> star_on_crack(const parameters::InitialCracks::Crack &crack,
                                      const parameters::Domain &domain)
{
  const Tensor<1, dim> normal = to_point<dim>(crack.normal);
  std::vector<Point<dim>> points;
  for (unsigned int d = 0; d < dim; ++d) {
    const Tensor<1, dim> ray = Point<dim>::unit_vector(d) - Point<dim>(normal[d] * normal);
    for (int step = -8; step <= 8 && ray.norm() > 1e-3; ++step) {
      const Point<dim> x =
          to_point<dim>(crack.centre) + step / 8.5 * crack.radius * ray / ray.norm();
      if (domain.contains(to_coordinates(x)))
        points.push_back(x);
    }
  }
  return points;
}

template <int dim>
std::optional<std::string> find_tension_beside(const Parameters &p,
                                               const parameters::InitialCracks::Crack &crack)
{
  const Tensor<1, dim> normal = to_point<dim>(crack.normal);
  const Tensor<1, dim> weight = p.fluid_weight<dim>();
  const std::vector<Point<dim>> points = star_on_crack<dim>(crack, p.domain);

  // The hydrostatic pressure that opens all of the crack, as its value at the origin.
  double opening = -std::numeric_limits<double>::infinity();
  for (const Point<dim> &x : points)
    opening = std::max(opening, -(normal * p.in_situ.stress(x) * normal) - weight * x);

  // At a fifth of the strength, the band of the toughness case is 21% too wide.
  for (const Point<dim> &x : points)
    if (const double tension = opening + weight * x - least_compression(p, x);
        tension > strength_at(p, x) / 5)
      return "In-situ state/Compressive stress: the pressure that opens an initial crack exceeds "
             "the least stress beside it by " +
             against_strength(p, tension, x);
  return std::nullopt;
}

template <int dim>
std::vector<std::string> find_excess_tension(const Parameters &p)
{
  if (const auto warning = find_tension_in_rock<dim>(p))
    return {*warning};
  // A crack that no fluid is pumped into stays shut.
  for (const parameters::Coordinates &inlet : p.injection.locations)
    if (const auto warning = find_tension_beside<dim>(p, p.initial_cracks.nearest(inlet)))
      return {*warning};
  return {};
}
} // namespace

std::vector<std::string> find_stress_warnings(const Parameters &p)
{
  if (!p.phase_field.evolves)
    return {};
  return p.dimension == 2 ? find_excess_tension<2>(p) : find_excess_tension<3>(p);
}
} // namespace duofrac
