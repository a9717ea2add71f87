#include <duofrac/base/errors.h>
#include <duofrac/parameters/reach.h>

#include <algorithm>

namespace duofrac::reach
{
namespace
{
/// An upper bound, since it leaves out what the grains store.
double diffusivity_at(const Parameters &p, const Point<3> &x)
{
  double permeability = 0;
  for (unsigned int d = 0; d < p.dimension; ++d)
    permeability = std::max(permeability, p.rock.permeability_along(d)(x));
  if (permeability == 0)
    return 0;
  const double nu = p.rock.poisson_ratio(x), biot = p.rock.biot_coefficient(x);
  const double constrained_modulus = p.rock.young_modulus(x) * (1 - nu) / ((1 + nu) * (1 - 2 * nu));
  const double storage =
      p.rock.porosity(x) * p.fluid.compressibility + biot * biot / constrained_modulus;
  return storage > 0 ? permeability / (p.fluid.viscosity * storage)
                     : std::numeric_limits<double>::infinity();
}

double with_images(const Parameters &p, const double volume)
{
  return volume * std::exp2(p.boundaries.roller.size());
}

/// The size of a crack that keeps all the fluid of all wells: toughness and viscosity each bound
/// it.
double growth(const Parameters &p)
{
  double volume = 0;
  for (const auto &well : p.injection.wells)
    volume += well.pumped_volume;

  const Point<3> inlet = centre(p);
  const double modulus = p.rock.young_modulus(inlet);
  const double toughness = p.rock.fracture_toughness
                               ? (*p.rock.fracture_toughness)(inlet)
                               : std::sqrt(modulus * (*p.rock.energy_release_rate)(inlet));
  return std::min(
      std::pow(modulus * with_images(p, volume) / (4 * toughness), 1 / (p.dimension - 0.5)),
      by_viscosity(p, volume, p.time.end));
}
} // namespace

Point<3> centre(const Parameters &p)
{
  const auto &inlets = p.injection.locations;
  const auto &cracks = p.initial_cracks;
  return to_point<3>(inlets.empty() ? cracks.nearest(cracks.anchor.centre).centre : inlets.front());
}

double by_viscosity(const Parameters &p, const double volume, const double duration)
{
  const double modulus = p.rock.young_modulus(centre(p)), n = p.fluid.flow_index;
  const double strain =
      std::pow(12 * p.fluid.consistency / (modulus * std::pow(duration, n)), 1 / (n + 2));
  return 0.7 * std::pow(with_images(p, volume) / strain, 1. / p.dimension);
}

double of_cracks(const Parameters &p)
{
  const double grown = growth(p);
  double distance = 0;
  for (const auto &crack : p.initial_cracks.pieces)
    distance = std::max(distance, centre(p).distance(to_point<3>(crack.centre)) +
                                      std::max(crack.radius, grown));
  return distance;
}

double of_pore_pressure(const Parameters &p, const double extent)
{
  if (!p.rock.is_permeable())
    return 0;
  constexpr int n_samples = 64; // on either side of the centre, along each axis
  const double spacing = extent / n_samples;
  double diffusivity = 0;
  for (unsigned int d = 0; d < p.dimension; ++d)
    for (int i = -n_samples; i <= n_samples; ++i)
      try {
        Point<3> x = centre(p);
        x[d] += i * spacing;
        diffusivity = std::max(diffusivity, diffusivity_at(p, x));
      } catch (const InputError &) {
        continue; // A formula need not hold above the ground, or behind a mirror.
      }
  return std::sqrt(4 * diffusivity * p.time.end);
}
} // namespace duofrac::reach
