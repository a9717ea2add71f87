#include <duofrac/band/band_sections.h>
#include <duofrac/measures/crack_measures.h>
#include <duofrac/physics/crack_cell.h>

namespace duofrac
{
namespace
{
/// The amounts over the area of crack that they belong to, at each node. A crack that has never
/// opened has no part in them.
template <int dim>
Vector per_area(const Medium<dim> &medium, const State<dim> &state,
                const BandSections<dim> &sections, const CellAmounts<dim> &amounts)
{
  const Mesh<dim> &mesh = medium.mesh;
  if (!medium.opens_on_ridge)
    return sections.integral_of(amounts);
  CellAmounts<dim> totals(amounts.size()), areas = totals;
  for (const Element<dim> &element : mesh.elements())
    if (state.ridge.cuts(element) && state.ridge.on(element)[0].is_loose()) {
      totals[element.index].fill(sum(amounts[element.index]));
      areas[element.index].fill(sum(state.ridge.on(element)[0].areas));
    }
  Vector ratios = state.sums_in_cracks(mesh, totals);
  const Vector node_areas = state.sums_in_cracks(mesh, areas);
  for (unsigned int i = 0; i < ratios.locally_owned_size(); ++i) {
    const double area = node_areas.local_element(i);
    ratios.local_element(i) = area > 0 ? ratios.local_element(i) / area : 0;
  }
  return ratios;
}

/// For each crack, whether the injected fluid has reached it.
template <int dim>
std::vector<unsigned int> find_reached(const Medium<dim> &medium, const State<dim> &state,
                                       const Vector &saturation)
{
  const Mesh<dim> &mesh = medium.mesh;
  const auto &inlets = medium.parameters.injection.locations;
  std::vector<unsigned int> is_reached(state.ridge.n_cracks(), inlets.empty() ? 1 : 0);
  const auto mark = [&](const Element<dim> &element) {
    if (state.ridge.cuts(element))
      is_reached[state.ridge.on(element)[0].crack] = 1;
  };
  for (const parameters::Coordinates &inlet : inlets)
    if (const Element<dim> *element = state.locate_in_crack(mesh, to_point<dim>(inlet)).element)
      mark(*element);
  for (const Element<dim> &element : mesh.elements())
    if (state.ridge.on(element).size() == 1 &&
        least(state.flow_element(element).values(saturation)) > 0.5)
      mark(element);
  MPI::max(is_reached, mesh.communicator(), is_reached);
  return is_reached;
}

template <int dim>
std::pair<Point<dim>, Point<dim>> find_ends(const Medium<dim> &medium, const State<dim> &state,
                                            const Vector &saturation)
{
  const std::vector<unsigned int> is_reached = find_reached(medium, state, saturation);
  constexpr double none = std::numeric_limits<double>::lowest();
  std::vector<double> reach(2 * dim, none); // against and along each axis
  for (const Element<dim> &element : medium.mesh.elements())
    for (const Facet<dim> &facet : state.ridge.on(element))
      for (unsigned int d = 0; d < dim && facet.broken > 0.5 && is_reached[facet.crack] != 0; ++d) {
        const double side = sum(element.shape->spans(Point<dim>::unit_vector(d)));
        const double beyond_centre =
            (facet.broken - 0.5) * side *
            std::sqrt(std::max(1 - std::pow(facet.plane.normal[d], 2), 0.));
        reach[2 * d] = std::max(reach[2 * d], beyond_centre - facet.plane.point[d]);
        reach[2 * d + 1] = std::max(reach[2 * d + 1], beyond_centre + facet.plane.point[d]);
      }
  MPI::max(reach, medium.mesh.communicator(), reach);
  std::replace(reach.begin(), reach.end(), none, std::numeric_limits<double>::quiet_NaN());
  std::pair<Point<dim>, Point<dim>> ends;
  for (unsigned int d = 0; d < dim; ++d) {
    ends.first[d] = -reach[2 * d];
    ends.second[d] = reach[2 * d + 1];
  }
  return ends;
}
} // namespace

template <int dim>
CrackMeasures<dim>::CrackMeasures(const Medium<dim> &medium, const State<dim> &state)
    : sliding(medium, state)
{
  const Mesh<dim> &mesh = medium.mesh;
  CellAmounts<dim> areas(mesh.elements().size()), volumes = areas, contents = areas;
  double trace_opening = 0; // a film thinner than this does not wet a shut crack
  for (const Element<dim> &element : mesh.elements()) {
    const unsigned int e = element.index;
    for (const Facet<dim> &facet : state.ridge.on(element))
      for (double &amount : areas[e])
        amount += facet.is_natural && !facet.has_parted
                      ? 0
                      : facet.broken * facet.area() / n_corners<dim>;
    if (!state.conducts[e])
      continue;
    const CrackCell<dim> cell(medium, state, element);
    volumes[e] = cell.crack_volume();
    contents[e] = cell.crack_content();
    trace_opening = std::max(trace_opening, 0.01 * medium.on(element).rock.tip_opening_factor() *
                                                std::sqrt(mesh.finest_cell_size()));
  }
  trace_opening = MPI::max(trace_opening, mesh.communicator());

  const BandSections<dim> sections(medium, state);
  aperture = per_area(medium, state, sections, volumes);
  saturation = per_area(medium, state, sections, state.crack_fluid);
  const Vector room = per_area(medium, state, sections, contents);
  for (unsigned int i = 0; i < aperture.locally_owned_size(); ++i) {
    if (!medium.opens_on_ridge)
      aperture.local_element(i) = std::max(aperture.local_element(i), 0.) *
                                  sections.core_share(state.phase_field.block(0).local_element(i));
    if (double &share = saturation.local_element(i); share != 0)
      share = std::clamp(share / std::max(room.local_element(i), trace_opening), 0., 1.);
  }
  fluid_area = state.sums_in_cracks(mesh, areas) * saturation;
  aperture.update_ghost_values();
  saturation.update_ghost_values();

  std::tie(lower_end, upper_end) = find_ends(medium, state, saturation);
  widening = sections.widening();
  area = total(areas, mesh.communicator());
  volume = total(volumes, mesh.communicator());
  fluid_volume = total(state.crack_fluid, mesh.communicator());
}

template struct CrackMeasures<2>;
template struct CrackMeasures<3>;
} // namespace duofrac
