#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/automatic_box.h>
#include <duofrac/parameters/reach.h>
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

/// How far from the centre anything happens, or is asked for.
double extent_of_job(const Parameters &p)
{
  double extent = reach::of_cracks(p);
  for (const Coordinates &probe : p.output.probes)
    extent = std::max(extent, reach::centre(p).distance(to_point<3>(probe)));
  for (const Parameters &period : p.earlier)
    if (!period.domain.has_corners())
      extent = std::max(extent, extent_of_job(period));
  return extent;
}

/// The distance from which a face is no longer felt.
double room_for(const Parameters &p, const double extent)
{
  // A fixed face at 40 times a crack's size stiffens it by about a thousandth. That is the crack's
  // share of the box times the bulk modulus, so rock that is nearly incompressible needs more room.
  const double bulk_factor = 0.2 / (1 - 2 * p.rock.poisson_ratio(reach::centre(p)));
  double room = 40 * extent * std::pow(std::max(bulk_factor, 1.), 1. / p.dimension);
  room = std::max(room, 4 * reach::of_pore_pressure(p, extent));
  for (const Parameters &period : p.earlier)
    if (!period.domain.has_corners())
      room = std::max(room, room_for(period, extent));
  return room;
}

/// A box holds a million of the finest cells along each side, also on the last level of a study.
double most_room(const Parameters &p)
{
  return 4e5 * p.domain.finest_cell_size / std::exp2(p.verification.n_levels - 1);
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

double place_face(const Parameters &p, const Face face, const double extent, double room)
{
  const Point<3> centre = reach::centre(p);
  if (is_roller(p, face))
    return centre[face / 2];

  Point<3> point = centre;
  while (true) {
    point[face / 2] = centre[face / 2] - parameters::inward(face) * room;
    if (room < 2 * extent || is_in_rock(p, point, centre))
      return point[face / 2];
    room = round_to_digits(0.9 * room, 2);
  }
}
} // namespace

void check_case(Reader &reader, const Parameters &p)
{
  const std::string remedy = "Give Lower corner and Upper corner, or a Mesh file";
  reader.require(!p.initial_cracks.pieces.empty(), "Domain/Lower corner",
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
  const double extent = extent_of_job(p);
  // In a plane, steady flow depends on the distance of the boundary however large that is.
  if (p.dimension == 2 && reach::of_pore_pressure(p, extent) > most_room(p) &&
      p.leak_off.model == parameters::LeakOff::Model::darcy)
    throw InputError(
        "Rock/Permeability: the pore pressure would spread beyond any box, since the rock stores "
        "too little fluid. Give a Rock/Porosity and a Fluid/Compressibility, or a Rock/Biot "
        "coefficient. For a reservoir that has an edge, give Domain/Lower corner and Upper "
        "corner.");
  const double room = round_to_digits(std::min(room_for(p, extent), most_room(p)), 1);

  std::array<std::vector<std::string>, 2> corners;
  std::vector<std::string> far_faces;
  for (const auto &[face, name] : p.boundaries.names) {
    corners[face % 2].push_back(to_text(place_face(p, face, extent, room), 15));
    if (!is_roller(p, face))
      far_faces.push_back(name);
  }
  const std::string origin = "the chosen box";
  input.assign("Domain/Lower corner=" + join(corners[0], ", "), origin);
  input.assign("Domain/Upper corner=" + join(corners[1], ", "), origin);
  if (p.boundaries.fixed.empty())
    input.assign("Boundaries/Fixed=" + join(far_faces, ", "), origin);
  // Infinite rock makes room for any volume. A box that is both fixed and sealed makes none.
  if (p.rock.is_porous() && p.boundaries.drained.empty())
    input.assign("Boundaries/Drained=" + join(far_faces, ", "), origin);
  return input;
}
} // namespace duofrac::automatic_box
