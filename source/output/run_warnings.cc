#include <duofrac/base/text.h>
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
  const MPI_Comm communicator = medium.mesh.communicator();
  Point<dim> lower, upper;
  for (unsigned int d = 0; d < dim; ++d) {
    double least_x = std::numeric_limits<double>::infinity(), greatest_x = -least_x;
    for (const Element<dim> &element : medium.mesh.elements())
      if (state.conducts[element.index] && mean(state.phase_field_on(element)) < 0.5) {
        least_x = std::min(least_x, element.cell->center()[d]);
        greatest_x = std::max(greatest_x, element.cell->center()[d]);
      }
    lower[d] = MPI::min(least_x, communicator);
    upper[d] = MPI::max(greatest_x, communicator);
  }
  if (lower[0] > upper[0])
    return std::nullopt;
  const double h = medium.mesh.finest_cell_size();
  for (const auto &[axis, position] : medium.mirrors)
    if (std::abs(lower[axis] - position) < h)
      lower[axis] = 2 * position - upper[axis];
    else if (std::abs(upper[axis] - position) < h)
      upper[axis] = 2 * position - lower[axis];
  return dealii::BoundingBox<dim>({lower, upper});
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
  double extent = 0;
  for (unsigned int d = 0; d < dim; ++d)
    extent = std::max(extent, box->side_length(d));
  for (const parameters::Face face : p.boundaries.fixed) {
    const unsigned int d = face / 2;
    const double gap = face % 2 == 0 ? box->lower_bound(d) - p.domain.lower_corner[d]
                                     : p.domain.upper_corner[d] - box->upper_bound(d);
    if (gap < 2 * extent)
      return face;
  }
  return std::nullopt;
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
  if (crack.widening > 1.5)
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
