#include <duofrac/parameters/survey.h>

#include <utility>

namespace duofrac
{
namespace
{
/// The centres, or else the corners, of sixteen cells along each axis.
std::vector<Point<3>> make_lattice(const parameters::Domain &domain, const bool of_centres)
{
  constexpr unsigned int per_axis = 16;
  std::vector<Point<3>> points(1);
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d) {
    const double spacing = domain.side(d) / per_axis;
    for (const Point<3> &point : std::exchange(points, {}))
      for (unsigned int i = 0; i < per_axis + (of_centres ? 0 : 1); ++i)
        points.emplace_back(point)[d] =
            domain.lower_corner[d] + (i + (of_centres ? 0.5 : 0)) * spacing;
  }
  return points;
}
} // namespace

std::vector<Point<3>> lattice_over(const parameters::Domain &domain)
{
  return make_lattice(domain, true);
}

std::vector<MeshFile::Sample> samples_of_rock(const Parameters &p)
{
  if (p.domain.mesh_file)
    return p.domain.mesh_file->samples;
  std::vector<MeshFile::Sample> samples;
  for (const auto &crack : p.initial_cracks.pieces)
    samples.push_back({crack.centre, 0});
  for (const Point<3> &point : make_lattice(p.domain, false)) {
    samples.push_back({to_coordinates(point), 0});
    samples.back().centre.resize(p.dimension);
  }
  return samples;
}

std::vector<MeshFile::Sample> inner_samples_of_rock(const Parameters &p)
{
  if (p.domain.mesh_file)
    return p.domain.mesh_file->samples;
  std::vector<MeshFile::Sample> samples;
  for (const Point<3> &point : lattice_over(p.domain))
    samples.push_back({to_coordinates(point), 0});
  return samples;
}

unsigned int material_near(const parameters::Coordinates &point, const parameters::Domain &domain)
{
  if (!domain.mesh_file)
    return 0;
  const auto distance = [&](const MeshFile::Sample &sample) {
    return to_point<3>(sample.centre).distance(to_point<3>(point));
  };
  const auto &samples = domain.mesh_file->samples;
  return std::min_element(samples.begin(), samples.end(),
                          [&](auto &a, auto &b) { return distance(a) < distance(b); })
      ->material_id;
}

double effective_tension(const Parameters &p, const Point<3> &point, const unsigned int material_id)
{
  const auto greatest_stress = [&](const auto &x) {
    return principal_axes(p.in_situ.stress(x, material_id))[0].first;
  };
  return p.in_situ.pore_pressure(point) + (p.dimension == 2
                                               ? greatest_stress(Point<2>(point[0], point[1]))
                                               : greatest_stress(point));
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
  fields.emplace_back("Rock/Closure stress", p.rock.closure_stress);
  if (p.rock.tensile_strength)
    fields.emplace_back("Rock/Tensile strength", *p.rock.tensile_strength);
  if (p.rock.residual_aperture)
    fields.emplace_back("Rock/Residual aperture", *p.rock.residual_aperture);
  if (p.rock.friction)
    fields.emplace_back("Rock/Friction coefficient", *p.rock.friction);
  if (const auto &bedding = p.rock.bedding)
    fields.insert(fields.end(),
                  {{"Rock/Young modulus across bedding", bedding->young_modulus.value_or(0.)},
                   {"Rock/Poisson ratio across bedding", bedding->poisson_ratio.value_or(0.)},
                   {"Rock/Shear modulus across bedding", bedding->shear_modulus.value_or(0.)}});
  for (const Expression &along_axis : p.rock.other_permeabilities)
    fields.emplace_back("Rock/Permeability", along_axis);
  for (const Expression &component : p.in_situ.compressive_stress)
    fields.emplace_back("In-situ state/Compressive stress", component);
  return fields;
}

bool has_uniform_rock(const Parameters &p)
{
  const auto fields = fields_of_rock(p);
  return p.interfaces.empty() && std::all_of(fields.begin(), fields.end(), [](const auto &field) {
           return field.second.is_constant();
         });
}
} // namespace duofrac
