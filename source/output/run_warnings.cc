#include <duofrac/base/text.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/mesh/distance.h>
#include <duofrac/output/run_warnings.h>

#include <deal.II/base/bounding_box.h>

namespace duofrac
{
namespace
{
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

/// A Fixed face of a box with fluid in it stands for infinite rock. One that is as far from a crack
/// as the crack is long stiffens it by several percent.
template <int dim>
std::optional<parameters::Face> find_near_face(const Medium<dim> &medium, const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  if (p.domain.mesh_file || p.injection.locations.empty())
    return std::nullopt;
  const auto box = box_around_cracks(medium, state);
  if (!box)
    return std::nullopt;
  for (const parameters::Face face : p.boundaries.fixed)
    for (const double end : {box->lower_bound(face / 2), box->upper_bound(face / 2)})
      if (p.domain.distance_from(face, end) < 2 * longest_side(*box))
        return face;
  return std::nullopt;
}

/// A face that a grown crack has reached, and where it is neither mirrored nor vented. Collective.
template <int dim>
std::optional<parameters::Face> find_sealed_mouth(const Medium<dim> &medium,
                                                  const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  std::set<parameters::Face> expected(p.boundaries.roller.begin(), p.boundaries.roller.end());
  expected.insert(p.boundaries.drained.begin(), p.boundaries.drained.end());
  for (const auto &[face, pressure] : p.boundaries.pressure)
    expected.insert(face);

  unsigned int found = 0; // counted from 1
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.ridge.cuts(element) || state.ridge.on(element)[0].broken < 0.5)
      continue;
    const parameters::Coordinates centre = to_coordinates(element.cell->center());
    for (const auto &face : element.cell->face_iterators())
      if (face->at_boundary() && expected.count(face->boundary_id()) == 0 &&
          p.initial_cracks.nearest(centre).distance(centre) > p.phase_field.length_scale)
        found = face->boundary_id() + 1;
  }
  found = MPI::max(found, medium.mesh.communicator());
  return found > 0 ? std::optional<parameters::Face>(found - 1) : std::nullopt;
}

/// Whether rock outside the bands is in more effective tension than it could bear. Collective.
template <int dim>
bool is_overloaded(const Medium<dim> &medium, const State<dim> &state)
{
  const auto &elements = medium.mesh.elements();
  const auto would_break = [&](const Element<dim> &element) {
    const CellFields<dim> cell(medium, state, element);
    const auto stress = cell.medium.in_situ_stress() + cell.mean_stress_change();
    return least(cell.phase_field) == 1 &&
           principal_axes(stress)[0].first + mean(cell.crack_pressure) >
               cell.medium.rock.strength(medium.parameters.phase_field.length_scale);
  };
  return MPI::logical_or(std::any_of(elements.begin(), elements.end(), would_break),
                         medium.mesh.communicator());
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
  if (const auto face = find_near_face(medium, state))
    say("boundary", "the crack is near the boundary: the Fixed face \"" +
                        medium.parameters.boundaries.names.at(*face) +
                        "\" lies within two of its lengths, and stiffens it. If the box stands for "
                        "infinite rock, enlarge the Domain; far cells cost next to nothing.");
  if (medium.opens_on_ridge && !medium.parameters.injection.wells.empty())
    if (const auto face = find_sealed_mouth(medium, state))
      say("mouth", "a crack has reached the face \"" +
                       medium.parameters.boundaries.names.at(*face) +
                       "\", which is sealed and keeps the fluid in. To let it out, name that face "
                       "in Boundaries/Drained.");
  if (medium.opens_on_ridge && medium.parameters.phase_field.evolves &&
      said.count("overload") == 0 && is_overloaded(medium, state))
    say("overload", "rock apart from the cracks is in more effective tension than its strength "
                    "sqrt(3 E' Gc / (8 l)). Only the Initial cracks grow in this run. If a new one "
                    "should start there, add it to them, or set Phase field/Opening = band.");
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
