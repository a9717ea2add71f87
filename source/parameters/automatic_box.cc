#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/automatic_box.h>
#include <duofrac/parameters/survey.h>

#include <algorithm>

namespace duofrac::automatic_box
{
namespace
{
using parameters::Coordinates;
using parameters::Face;

bool is_roller(const Parameters &p, const Face face)
{
  return std::count(p.boundaries.roller.begin(), p.boundaries.roller.end(), face) > 0;
}

/// The size of a crack that keeps all the fluid of all wells: toughness and viscosity each bound
/// it.
double greatest_growth(const Parameters &p, const Point<3> &inlet)
{
  constexpr unsigned int n_pieces = 64;
  double volume = 0;
  for (const auto &well : p.injection.wells)
    for (unsigned int i = 0; i < n_pieces; ++i)
      volume += std::max(
          well.rate.integral(p.time.end * i / n_pieces, p.time.end * (i + 1) / n_pieces), 0.);
  volume *= std::exp2(p.boundaries.roller.size());

  const double modulus = p.rock.young_modulus(inlet), n = p.fluid.flow_index;
  const double toughness = p.rock.fracture_toughness
                               ? (*p.rock.fracture_toughness)(inlet)
                               : std::sqrt(modulus * (*p.rock.energy_release_rate)(inlet));
  const double viscous_strain =
      std::pow(12 * p.fluid.consistency / (modulus * std::pow(p.time.end, n)), 1 / (n + 2));
  return std::min(std::pow(modulus * volume / (4 * toughness), 1 / (p.dimension - 0.5)),
                  0.7 * std::pow(volume / viscous_strain, 1. / p.dimension));
}

/// How far from the centre anything happens, or is asked for.
double reach_from(const Point<3> &centre, const Parameters &p)
{
  const double growth = greatest_growth(p, centre);
  double reach = 0;
  for (const auto &crack : p.initial_cracks.cracks)
    reach = std::max(reach,
                     centre.distance(to_point<3>(crack.centre)) + std::max(crack.radius, growth));
  for (const Coordinates &probe : p.output.probes)
    reach = std::max(reach, centre.distance(to_point<3>(probe)));
  return reach;
}

/// False above the ground, where a stress or pressure that rises with depth has changed its sign.
bool is_in_rock(const Parameters &p, const Point<3> &point, const Point<3> &centre)
{
  try {
    for (const auto &[path, field] : fields_of_rock(p))
      field(point);
    return effective_tension(p, point) <= std::max(effective_tension(p, centre), 0.) &&
           (!p.rock.is_porous() || p.in_situ.pore_pressure(point) >= p.fluid.vapor_pressure);
  } catch (const InputError &) {
    return false;
  }
}

double place_face(const Parameters &p, const Face face, const Point<3> &centre, const double reach)
{
  if (is_roller(p, face))
    return centre[face / 2];

  // A fixed face at 40 times a crack's size stiffens it by about a thousandth.
  const double most = std::min(40 * reach, 4e5 * p.domain.finest_cell_size);
  Point<3> point = centre;
  double room = round_to_digits(most, 1);
  while (true) {
    point[face / 2] = centre[face / 2] - parameters::inward(face) * room;
    if (room < 2 * reach || is_in_rock(p, point, centre))
      return point[face / 2];
    room = round_to_digits(0.9 * room, 2);
  }
}
} // namespace

void check_case(Reader &reader, const Parameters &p)
{
  const std::string remedy = "Give Lower corner and Upper corner, or a Mesh file";
  reader.require(!p.initial_cracks.cracks.empty(), "Domain/Lower corner",
                 "needs a value, since there are no Initial cracks to choose a box around. " +
                     remedy);
  const auto &b = p.boundaries;
  for (const auto &entries : {b.displacement, b.traction, {b.pressure, b.flux}})
    reader.require(std::all_of(entries.begin(), entries.end(), [](auto &f) { return f.empty(); }),
                   "Domain/Lower corner",
                   "needs a value, since the Boundaries load a face of the box. " + remedy);
  for (Face face = 0; face < 2 * p.dimension; face += 2)
    reader.require(!is_roller(p, face) || !is_roller(p, face + 1), "Boundaries/Roller",
                   "names opposite faces, whose distance only you know. " + remedy);
}

Input add_to(Input input, const Parameters &p)
{
  const auto &inlets = p.injection.locations;
  const Point<3> centre =
      to_point<3>(inlets.empty() ? p.initial_cracks.cracks.front().centre : inlets.front());
  const double reach = reach_from(centre, p);

  std::array<std::vector<std::string>, 2> corners;
  std::vector<std::string> far_faces;
  for (const auto &[face, name] : p.boundaries.names) {
    corners[face % 2].push_back(to_text(place_face(p, face, centre, reach), 15));
    if (!is_roller(p, face))
      far_faces.push_back(name);
  }
  const std::string origin = "the chosen box";
  input.assign("Domain/Lower corner=" + join(corners[0], ", "), origin);
  input.assign("Domain/Upper corner=" + join(corners[1], ", "), origin);
  if (p.boundaries.fixed.empty())
    input.assign("Boundaries/Fixed=" + join(far_faces, ", "), origin);
  return input;
}
} // namespace duofrac::automatic_box
