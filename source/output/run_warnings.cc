#include <duofrac/base/text.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/mesh/distance.h>
#include <duofrac/output/run_warnings.h>

#include <deal.II/base/bounding_box.h>

namespace duofrac
{
namespace
{
bool is_among(const std::vector<parameters::Face> &faces, const parameters::Face face)
{
  return std::count(faces.begin(), faces.end(), face) > 0;
}

/// The box around the cracks and their images in the rollers that they touch. Collective.
template <int dim>
std::optional<dealii::BoundingBox<dim>> box_around_cracks(const Medium<dim> &medium,
                                                          const State<dim> &state)
{
  std::vector<Point<dim>> centres;
  for (const Element<dim> &element : medium.mesh.elements())
    if (state.conducts[element.index] && mean(state.phase_field_on(element)) < 0.5)
      centres.push_back(element.cell->center());
  auto box = box_around(centres, medium.mesh.communicator());
  if (!box)
    return box;

  auto &[lower, upper] = box->get_boundary_points();
  const double h = medium.mesh.finest_cell_size();
  for (const auto &[axis, position] : medium.mirrors)
    if (std::abs(lower[axis] - position) < h)
      lower[axis] = 2 * position - upper[axis];
    else if (std::abs(upper[axis] - position) < h)
      upper[axis] = 2 * position - lower[axis];
  return box;
}

/// A face of a box with fluid in it may stand for infinite rock. One that is as far from a crack as
/// the crack is long changes its opening by several percent.
template <int dim>
std::vector<parameters::Face> find_near_faces(const Medium<dim> &medium, const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  if (p.domain.mesh_file || p.injection.locations.empty())
    return {};
  const auto box = box_around_cracks(medium, state);
  std::vector<parameters::Face> faces;
  for (parameters::Face face = 0; box && face < 2 * dim; ++face) {
    const double gap = std::min(p.domain.distance_from(face, box->lower_bound(face / 2)),
                                p.domain.distance_from(face, box->upper_bound(face / 2)));
    // Of two opposite rollers, one that does not cut the crack is the far side of the box.
    const bool is_mirror = is_among(p.boundaries.roller, face) &&
                           (gap < 0 || !is_among(p.boundaries.roller, face ^ 1U));
    if (!is_mirror && gap < 2 * longest_side(*box))
      faces.push_back(face);
  }
  return faces;
}

/// A crack compresses a box whose faces are all held, and so meets more stress. This is that stress
/// over the net pressure, which is about E' w / (2 L) for the greatest opening w and the length L.
/// In nearly incompressible rock it matters however far the faces are.
template <int dim>
double share_of_squeezing(const Medium<dim> &medium, const State<dim> &state,
                          const CrackMeasures<dim> &crack)
{
  const Parameters &p = medium.parameters;
  if (p.domain.mesh_file || p.injection.locations.empty() ||
      p.boundaries.fixed.size() + p.boundaries.roller.size() < std::size_t(2) * dim)
    return 0;
  const auto box = box_around_cracks(medium, state);
  const double opening = crack.aperture.linfty_norm();
  if (!box || opening == 0)
    return 0;
  const Elasticity<dim> rock = medium.rock_at(to_point<dim>(p.injection.locations[0])).elasticity;
  double stress = crack.volume * rock.bulk_modulus();
  for (unsigned int d = 0; d < dim; ++d)
    stress /= p.domain.side(d);
  return stress * 2 * longest_side(*box) / (rock.plane_strain_modulus() * opening);
}

/// What a face is called, and what it does to a crack near it.
std::pair<std::string, std::string> kind_of_face(const parameters::Boundaries &b,
                                                 const parameters::Face face)
{
  if (is_among(b.fixed, face))
    return {"Fixed", "stiffens"};
  if (is_among(b.roller, face))
    return {"Roller", "stiffens"};
  if (b.displacement[face / 2].count(face) > 0)
    return {"displaced", "stiffens"};
  return {"free", "lets the rock give way around"};
}

/// The id of a face of the boundary that `accepts_face` accepts, on an element that
/// `accepts_element` does. Collective.
template <int dim, typename ElementTest, typename FaceTest>
std::optional<parameters::Face> find_face(const Medium<dim> &medium,
                                          const ElementTest &accepts_element,
                                          const FaceTest &accepts_face)
{
  unsigned int found = 0; // counted from 1
  for (const Element<dim> &element : medium.mesh.elements())
    if (accepts_element(element))
      for (const auto &face : element.cell->face_iterators())
        if (face->at_boundary() && accepts_face(face))
          found = std::max<unsigned int>(found, face->boundary_id() + 1);
  found = MPI::max(found, medium.mesh.communicator());
  return found > 0 ? std::optional<parameters::Face>(found - 1) : std::nullopt;
}

/// A face that a grown crack has reached, and where it is neither mirrored nor vented. Collective.
template <int dim>
std::optional<parameters::Face> find_sealed_mouth(const Medium<dim> &medium,
                                                  const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  std::set<parameters::Face> expected(p.boundaries.roller.begin(), p.boundaries.roller.end());
  expected.insert(p.boundaries.drained.begin(), p.boundaries.drained.end());
  expected.insert(p.boundaries.well.begin(), p.boundaries.well.end());
  for (const auto &[face, pressure] : p.boundaries.pressure)
    expected.insert(face);

  const auto has_grown = [&](const Element<dim> &element) {
    if (!state.ridge.cuts(element) || state.ridge.on(element)[0].broken < 0.5)
      return false;
    if (p.initial_cracks.pieces.empty())
      return true;
    const parameters::Coordinates centre = to_coordinates(element.cell->center());
    return p.initial_cracks.nearest(centre).distance(centre) > p.phase_field.length_scale;
  };
  return find_face(medium, has_grown,
                   [&](const auto &face) { return expected.count(face->boundary_id()) == 0; });
}

/// A face of an imported mesh that has an inlet on it, and that nothing loads or holds. Collective.
template <int dim>
std::optional<parameters::Face> find_unloaded_wall(const Medium<dim> &medium)
{
  const Parameters &p = medium.parameters;
  const parameters::Boundaries &b = p.boundaries;
  if (!p.domain.mesh_file || !b.well.empty())
    return std::nullopt;
  std::set<parameters::Face> given(b.roller.begin(), b.roller.end());
  given.insert(b.fixed.begin(), b.fixed.end());
  for (const auto *load : {&b.displacement, &b.traction})
    for (const parameters::FaceValues &component : *load)
      for (const auto &[face, value] : component)
        given.insert(face);

  return find_face(
      medium, [](const Element<dim> &element) { return element.cell->at_boundary(); },
      [&](const auto &face) {
        return given.count(face->boundary_id()) == 0 &&
               std::any_of(p.injection.locations.begin(), p.injection.locations.end(),
                           [&](auto &x) {
                             return face->center().distance(to_point<dim>(x)) < face->diameter();
                           });
      });
}
} // namespace

template <int dim>
std::vector<std::string> RunWarnings::find_new(const Medium<dim> &medium, const State<dim> &state,
                                               const CrackMeasures<dim> &crack)
{
  std::vector<std::string> warnings;
  const auto say = [&](const std::string &topic, const std::string &text) {
    if (said.insert(topic).second)
      warnings.push_back("Warning: at t = " + to_text(state.time) + ", " + text);
  };
  const parameters::Boundaries &boundaries = medium.parameters.boundaries;
  const std::vector<parameters::Face> near_faces = find_near_faces(medium, state);
  if (near_faces.empty() && share_of_squeezing(medium, state, crack) > 0.02)
    say("squeeze", "the crack compresses the rock in the box, all of whose faces are held. That "
                   "adds over 2% to its net pressure. If the box stands for infinite rock, enlarge "
                   "the Domain, or leave its corners out.");
  for (const parameters::Face face : near_faces) {
    const auto [kind, effect] = kind_of_face(boundaries, face);
    say(kind,
        join({"the crack is near the boundary: the", kind, "face", cited(boundaries.names.at(face)),
              "lies within two of its lengths, and", effect},
             " ") +
            " it. If the box stands for infinite rock, enlarge the Domain; far cells cost next to "
            "nothing.");
  }
  if (medium.opens_on_ridge && !medium.parameters.injection.wells.empty())
    if (const auto face = find_sealed_mouth(medium, state))
      say("mouth", "a crack has reached the face \"" +
                       medium.parameters.boundaries.names.at(*face) +
                       "\", which is sealed and keeps the fluid in. To let it out, name that face "
                       "in Boundaries/Drained.");
  if (const auto face =
          said.insert("first step").second ? find_unloaded_wall(medium) : std::nullopt)
    say("wall", "an inlet lies on the face \"" + medium.parameters.boundaries.names.at(*face) +
                    "\", which keeps the in-situ traction. If that is the wall of an open hole, "
                    "name it in Boundaries/Well, or the breakdown pressure will be too high.");
  if (!medium.opens_on_ridge && crack.widening > 1.5)
    say("widening", "the band is " + to_text(crack.widening, 2) +
                        " times as wide as it should be. Unless cracks meet or branch there, the "
                        "rock beside the crack has broken, and the results are off. Lower "
                        "Domain/Finest cell size, which raises the strength.");
  return warnings;
}

template std::vector<std::string> RunWarnings::find_new(const Medium<2> &, const State<2> &,
                                                        const CrackMeasures<2> &);
template std::vector<std::string> RunWarnings::find_new(const Medium<3> &, const State<3> &,
                                                        const CrackMeasures<3> &);
} // namespace duofrac
