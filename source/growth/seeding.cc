#include <duofrac/growth/crack_colours.h>
#include <duofrac/growth/seeding.h>
#include <duofrac/material/band_profile.h>

#include <boost/serialization/utility.hpp>
#include <boost/serialization/vector.hpp>

namespace duofrac::seeding
{
template <int dim>
void seed(const Medium<dim> &medium, const Plane<dim> &plane, State<dim> &start, State<dim> &state)
{
  // A step that was not kept may have left a number free.
  CrackSet is_taken = state.ridge.find_cracks(medium.mesh, [](auto &, auto &) { return true; });
  const auto after_typed = is_taken.begin() + medium.parameters.initial_cracks.pieces.size();
  const unsigned int crack = std::find(after_typed, is_taken.end(), false) - is_taken.begin();
  for (State<dim> *one : {&start, &state})
    one->ridge.colours.resize(std::max(one->ridge.n_cracks(), crack + 1));

  if (const Element<dim> *element = medium.mesh.locate(plane.point).element) {
    // It goes first, so that a way in that cell ends at it.
    std::vector<Facet<dim>> &facets = state.ridge.on(*element);
    Facet<dim> &facet = *facets.insert(
        facets.begin(), cut_by_plane(medium.mesh, medium.mirrors, *element, crack, plane).value());
    facet.is_seed = facet.is_fixed = facet.has_parted = true;
    facet.broken = 1;
  }
  CrackSet is_new(state.ridge.n_cracks());
  is_new[crack] = true;
  crack_colours::update(medium, state, &start, is_new);
}

template <int dim>
std::vector<Plane<dim>> take_forks(const Medium<dim> &medium, State<dim> &state)
{
  const MPI_Comm communicator = medium.mesh.communicator();
  if (!medium.has_choice_of_ways() || !MPI::logical_or(!state.forks.empty(), communicator))
    return {};
  using Fork = std::pair<parameters::Coordinates, parameters::Coordinates>;
  std::vector<Fork> own;
  for (const Plane<dim> &fork : std::exchange(state.forks, {}))
    own.emplace_back(to_coordinates(fork.point), to_coordinates(Point<dim>(fork.normal)));
  std::set<Fork> in_order;
  for (const std::vector<Fork> &of_rank : MPI::all_gather(communicator, own))
    in_order.insert(of_rank.begin(), of_rank.end());

  std::vector<Plane<dim>> chosen;
  const double band_width = 2 * band_reach(medium.parameters.phase_field);
  for (const auto &[point, normal] : in_order) {
    const Plane<dim> fork{to_point<dim>(point), to_point<dim>(normal)};
    if (std::all_of(chosen.begin(), chosen.end(), [&](const Plane<dim> &other) {
          return other.point.distance(fork.point) > band_width;
        }))
      chosen.push_back(fork);
  }
  return chosen;
}

template void seed(const Medium<2> &, const Plane<2> &, State<2> &, State<2> &);
template void seed(const Medium<3> &, const Plane<3> &, State<3> &, State<3> &);
template std::vector<Plane<2>> take_forks(const Medium<2> &, State<2> &);
template std::vector<Plane<3>> take_forks(const Medium<3> &, State<3> &);
} // namespace duofrac::seeding
