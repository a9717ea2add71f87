#include <duofrac/parameters/survey.h>

#include <utility>

namespace duofrac
{
std::vector<Point<3>> lattice_over(const parameters::Domain &domain)
{
  constexpr unsigned int per_axis = 16;
  std::vector<Point<3>> points(1);
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d) {
    const double spacing = domain.side(d) / per_axis;
    for (const Point<3> &point : std::exchange(points, {}))
      for (unsigned int i = 0; i < per_axis; ++i)
        points.emplace_back(point)[d] = domain.lower_corner[d] + (i + 0.5) * spacing;
  }
  return points;
}

std::vector<std::pair<std::string, Expression>> fields_of_rock(const Parameters &p)
{
  std::vector<std::pair<std::string, Expression>> fields{
      {"Rock/Young modulus", p.rock.young_modulus},
      {"Rock/Poisson ratio", p.rock.poisson_ratio},
      {"Rock/Critical energy release rate", p.rock.energy_release_rate.value_or(0.)},
      {"Rock/Fracture toughness", p.rock.fracture_toughness.value_or(0.)},
      {"Rock/Biot coefficient", p.rock.biot_coefficient},
      {"Rock/Porosity", p.rock.porosity},
      {"Rock/Permeability", p.rock.permeability},
      {"In-situ state/Pore pressure", p.in_situ.pore_pressure},
      {"Leak-off/Carter coefficient", p.leak_off.carter_coefficient},
      {"Leak-off/Filter cake coefficient", p.leak_off.cake_coefficient}};
  for (const Expression &along_axis : p.rock.other_permeabilities)
    fields.emplace_back("Rock/Permeability", along_axis);
  for (const Expression &component : p.in_situ.compressive_stress)
    fields.emplace_back("In-situ state/Compressive stress", component);
  return fields;
}
} // namespace duofrac
